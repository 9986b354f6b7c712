namespace Utool.Cli.Pipe;

/// <summary>
/// The client's lines. The thread that answers them also reads them, since handing a line to another thread takes
/// longer than solving a sentence. But then nobody would see the input end in the middle of a long request, so a
/// second thread takes a turn at reading now and then.
/// </summary>
internal sealed class Inbox(IEnumerator<byte[]?> input)
{
    private const int MostWaiting = 64;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>Also the lock for all fields. It is not held during a read.</summary>
    private readonly Queue<byte[]?> waiting = new();
    private bool isReading;
    private bool hasEnded;

    /// <summary>Waits for the next line. False at the end of input.</summary>
    public bool TryTake(out byte[]? line)
    {
        ReadUnlessWaiting(1);
        lock (waiting) return waiting.TryDequeue(out line);
    }

    /// <summary>For the second thread: returns when the input has ended, whether or not all lines were taken.</summary>
    public void WaitForEnd()
    {
        while (true)
        {
            Thread.Sleep(Pause);
            ReadUnlessWaiting(MostWaiting);
            lock (waiting)
            {
                if (hasEnded) return;
            }
        }
    }

    /// <summary>Reads one line, unless <paramref name="enough"/> are waiting by the time that it is our turn.</summary>
    private void ReadUnlessWaiting(int enough)
    {
        lock (waiting)
        {
            while (isReading && waiting.Count < enough) Monitor.Wait(waiting);
            if (hasEnded || waiting.Count >= enough) return;
            isReading = true;
        }
        bool hasLine = false;
        try
        {
            hasLine = input.MoveNext();
        }
        finally
        {
            lock (waiting)
            {
                if (hasLine) waiting.Enqueue(input.Current);
                hasEnded = !hasLine;
                isReading = false;
                Monitor.PulseAll(waiting);
            }
        }
    }
}
