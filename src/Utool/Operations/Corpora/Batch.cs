using System.Runtime.ExceptionServices;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>How far a batch has come.</summary>
internal record struct BatchProgress(long Ok, long Unsolvable, long Errors, double? Share)
{
    public readonly long Items => Ok + Unsolvable + Errors;
}

/// <summary>
/// Works through a corpus on several threads and writes the rows in input order. Each thread takes its next chunk
/// itself, and only a bounded window of rows waits for a slow item, so memory does not grow with the corpus.
/// </summary>
internal sealed class Batch(IEnumerator<CorpusChunk> chunks, Func<RowWriter> createWriter, Stream output) : IDisposable
{
    private const int Window = 4096, WindowBytes = 32 << 20, FlushAt = 32 << 10;

    // A write per row would cost more than solving does, and nobody sees this delay.
    private static readonly TimeSpan FlushInterval = TimeSpan.FromMilliseconds(20);

    private readonly Lock reading = new();
    private readonly object writing = new();
    private readonly (List<Row>? Rows, double? Share)[] waiting = new (List<Row>?, double?)[Window];
    private readonly TextBuffer text = new();
    private readonly CancellationTokenSource stop = new();
    private readonly ManualResetEventSlim done = new();
    private ExceptionDispatchInfo? failure;
    private BatchProgress progress;
    private long taken, written, waitingBytes;
    private int running, sleeping;
    private bool exhausted;

    /// <summary>
    /// Calls <paramref name="report"/> on this thread from time to time. Rows before a fatal error are still written.
    /// </summary>
    public BatchProgress Run(int jobs, Action<BatchProgress> report)
    {
        running = jobs;
        // They may be blocked on a pipe when the run fails, so they must not keep the process alive.
        for (int i = 0; i < jobs; i++) new Thread(Work) { IsBackground = true }.Start();
        for (bool finished = false; !finished;)
        {
            finished = done.Wait(FlushInterval);
            BatchProgress now;
            lock (writing)
            {
                if (!stop.IsCancellationRequested) Guard(Flush);
                now = progress;
            }
            report(now);
        }
        failure?.Throw();
        return progress;
    }

    /// <summary>After a failure, threads may still use the rest, which holds no system resource.</summary>
    public void Dispose()
    {
        if (failure is not null) return;
        chunks.Dispose();
        stop.Dispose();
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            lock (writing)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
                stop.Cancel();
                Monitor.PulseAll(writing);
            }
            done.Set();
        }
    }

    private void Work()
    {
        Guard(() =>
        {
            var writer = createWriter();
            while (Take() is var (chunk, number)) Put(number, writer.Rows(chunk, stop.Token), chunk.Progress);
        });
        if (Interlocked.Decrement(ref running) == 0) done.Set();
    }

    private (CorpusChunk, long)? Take()
    {
        lock (reading)
        {
            try
            {
                exhausted = exhausted || stop.IsCancellationRequested || !chunks.MoveNext();
            }
            catch (UtoolException error)
            {
                // The other threads finish what they have taken.
                (exhausted, failure) = (true, ExceptionDispatchInfo.Capture(error));
            }
            return exhausted ? null : (chunks.Current, taken++);
        }
    }

    private void Put(long number, List<Row> rows, double? share)
    {
        lock (writing)
        {
            while (
                number != written
                && (number - written >= Window || waitingBytes > WindowBytes)
                && !stop.IsCancellationRequested)
            {
                sleeping++;
                Monitor.Wait(writing);
                sleeping--;
            }
            if (stop.IsCancellationRequested) return;
            waiting[number % Window] = (rows, share);
            foreach (var row in rows) waitingBytes += row.Rest.Length;
            for (; waiting[written % Window] is ({ } ready, var readyShare); waiting[written++ % Window] = default)
            {
                foreach (var row in ready) Write(row);
                progress.Share = readyShare;
            }
            if (sleeping > 0) Monitor.PulseAll(writing);
        }
    }

    private void Write(Row row)
    {
        if (row.Status == RowStatus.Ok) progress.Ok++;
        else if (row.Status == RowStatus.Unsolvable) progress.Unsolvable++;
        else progress.Errors++;
        if (row.Id is null) text.Append("{\"id\":\""u8).Append(progress.Items).Append("\""u8);
        else text.Append("{\"id\":"u8).AppendJson(row.Id);
        waitingBytes -= row.Rest.Length;
        if (text.Append(row.Rest).Length >= FlushAt) Flush();
    }

    private void Flush()
    {
        if (text.Length == 0) return;
        output.Write(text.Utf8);
        output.Flush();
        text.Length = 0;
    }
}
