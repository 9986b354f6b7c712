using System.Collections.Concurrent;

namespace Utool.Cli.Pipe;

/// <summary>
/// The rows of a <c>batch</c> request. A thread of its own waits for them, so that rows that are ready are not held
/// back by a slow item behind them.
/// </summary>
internal sealed class RowCursor : ICursor
{
    private const int RowsAhead = 256;
    private const int PatienceMilliseconds = 20;

    private readonly BlockingCollection<BatchRow> ready = new(RowsAhead);
    private readonly CancellationTokenSource stop = new();
    private readonly Corpus corpus;
    private readonly Task making;

    public RowCursor(BatchRequest request, Corpus corpus)
    {
        this.corpus = corpus;
        var token = stop.Token;
        making = Task.Run(() => Make(request, token), token);
    }

    /// <summary>The token is not heeded, since a batch's time limit is for each item.</summary>
    public bool WritePart(Reply reply, int size, CancellationToken token)
    {
        int count = 0;
        reply.Json.WriteStartArray("rows");
        while (count < size && !reply.IsFull)
        {
            int patience = count == 0 ? Timeout.Infinite : PatienceMilliseconds;
            if (!ready.TryTake(out var row, patience, stop.Token)) break;
            row.WriteTo(reply.Json);
            count++;
        }
        reply.Json.WriteEndArray();
        if (!ready.IsCompleted) return true;

        Task.WaitAny([making], stop.Token);
        // A failure gets the next reply, after the rows before it.
        if (making.IsFaulted && count > 0) return true;
        making.GetAwaiter().GetResult();
        var warnings = corpus.PassedOver.Select(path => $"passed over {path}, which is in no known format");
        reply.WriteStrings("warnings", warnings);
        return false;
    }

    /// <summary>The threads may still use the rest, which holds no system resource.</summary>
    public void Dispose() => stop.Cancel();

    private void Make(BatchRequest request, CancellationToken token)
    {
        try
        {
            foreach (var row in request.Rows(corpus, token)) ready.Add(row, token);
        }
        finally
        {
            ready.CompleteAdding();
        }
    }
}
