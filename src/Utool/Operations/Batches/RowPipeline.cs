using System.Runtime.ExceptionServices;

namespace Utool.Operations.Batches;

/// <summary>
/// Makes the rows of a corpus on several threads, and hands them over in input order. Each thread cuts off its next
/// part itself. While one is busy with a slow item the others go on, until the rows that wait behind it fill
/// <see cref="MostWaitingBytes"/>, which takes some 100,000 of them. So memory does not grow with the corpus.
/// </summary>
internal sealed class RowPipeline : IDisposable
{
    private const long MostWaitingBytes = 32 << 20;

    // Waking the consumer for each row would cost more than solving does, and nobody sees this delay.
    private const long HandOverBytes = 128 << 10;
    private static readonly TimeSpan HandOverInterval = TimeSpan.FromMilliseconds(20);

    private readonly RowMaker maker;
    private readonly CancellationTokenSource stop;

    private readonly Lock cutting = new();
    private readonly IEnumerator<IEnumerable<CorpusItem>> parts;
    private long partsCut;
    private bool isExhausted;

    // Guards all below, and is pulsed when the consumer or a thread may go on.
    private readonly object gate = new();
    private readonly Dictionary<long, List<BatchRow>> early = [];
    private List<BatchRow> ready = [];
    private long partsReady, earlyBytes, readyBytes;
    private int running;
    private bool isBroken;
    private ExceptionDispatchInfo? failure;

    public RowPipeline(Corpus corpus, RowMaker maker, int jobs, CancellationToken token)
    {
        this.maker = maker;
        parts = corpus.Parts.GetEnumerator();
        stop = CancellationTokenSource.CreateLinkedTokenSource(token);
        var stopped = stop.Token;
        running = jobs;
        // They may be blocked on a pipe when the run ends, so they must not keep the process alive.
        for (int i = 0; i < jobs; i++) new Thread(() => Work(stopped)) { IsBackground = true }.Start();
    }

    /// <summary>
    /// The rows that have become ready within a short wait, which may be none. Null at the end. A fault that ends the
    /// run is thrown after the rows before it.
    /// </summary>
    public List<BatchRow>? Next()
    {
        lock (gate)
        {
            if (running > 0 && !isBroken && readyBytes < HandOverBytes) Monitor.Wait(gate, HandOverInterval);
            stop.Token.ThrowIfCancellationRequested();
            if (ready.Count == 0 && (running == 0 || isBroken))
            {
                failure?.Throw();
                return null;
            }
            var rows = ready;
            ready = [];
            readyBytes = 0;
            Monitor.PulseAll(gate);
            return rows;
        }
    }

    /// <summary>Does not wait for the threads. The last of them closes the corpus.</summary>
    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
        lock (gate) Monitor.PulseAll(gate);
    }

    private void Work(CancellationToken token)
    {
        try
        {
            while (!token.IsCancellationRequested && Cut() is var (part, number))
            {
                List<BatchRow> rows = new(1);
                foreach (var item in part) rows.Add(item.IsUnparsed ? new(item) : maker.RowOf(item, token));
                Put(number, rows, token);
            }
        }
        catch (Exception fault)
        {
            // The part that this thread had will never be ready, and so neither will any after it.
            lock (gate)
            {
                failure ??= ExceptionDispatchInfo.Capture(fault);
                isBroken = true;
            }
        }
        lock (gate)
        {
            if (--running == 0) parts.Dispose();
            Monitor.PulseAll(gate);
        }
    }

    private (IEnumerable<CorpusItem> Part, long Number)? Cut()
    {
        lock (cutting)
        {
            try
            {
                isExhausted = isExhausted || !parts.MoveNext();
            }
            catch (Exception fault)
            {
                // The other threads finish what they have.
                isExhausted = true;
                lock (gate) failure ??= ExceptionDispatchInfo.Capture(fault);
            }
            return isExhausted ? null : (parts.Current, partsCut++);
        }
    }

    private void Put(long number, List<BatchRow> rows, CancellationToken token)
    {
        long bytes = BytesOf(rows);
        lock (gate)
        {
            if (number == partsReady)
            {
                MakeReady(rows, bytes);
            }
            else
            {
                early.Add(number, rows);
                earlyBytes += bytes;
            }
            while (earlyBytes + readyBytes > MostWaitingBytes && !token.IsCancellationRequested) Monitor.Wait(gate);
        }
    }

    private void MakeReady(List<BatchRow> rows, long bytes)
    {
        bool wasDue = readyBytes >= HandOverBytes;
        ready.AddRange(rows);
        readyBytes += bytes;
        while (early.Remove(++partsReady, out var next))
        {
            ready.AddRange(next);
            earlyBytes -= BytesOf(next);
            readyBytes += BytesOf(next);
        }
        if (!wasDue && readyBytes >= HandOverBytes) Monitor.PulseAll(gate);
    }

    private static long BytesOf(List<BatchRow> rows)
    {
        long bytes = 0;
        foreach (var row in rows) bytes += row.Bytes;
        return bytes;
    }
}
