using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Utool.Operations.Corpora;

/// <summary>
/// Cuts chunks on a thread of its own, so that unpacking overlaps with solving. They are handed over in runs, since
/// waking a thread costs more than cutting a chunk does. About 4 MB wait at most.
/// </summary>
internal static class ReadAhead
{
    private const int RunLength = 128, RunBytes = 256 << 10, WaitingRuns = 16;

    public static IEnumerable<CorpusChunk> Of(IEnumerable<CorpusChunk> chunks)
    {
        using var runs = new BlockingCollection<List<CorpusChunk>>(WaitingRuns);
        using var stop = new CancellationTokenSource();
        ExceptionDispatchInfo? failure = null;
        var cutter = new Thread(() => failure = Cut(chunks, runs, stop.Token)) { IsBackground = true };
        cutter.Start();
        try
        {
            foreach (var run in runs.GetConsumingEnumerable())
            {
                foreach (var chunk in run) yield return chunk;
            }
        }
        finally
        {
            stop.Cancel();
            cutter.Join();
        }
        failure?.Throw();
    }

    /// <summary>Returns what ended the corpus early. The chunks before it are still handed over.</summary>
    private static ExceptionDispatchInfo? Cut(
        IEnumerable<CorpusChunk> chunks, BlockingCollection<List<CorpusChunk>> runs, CancellationToken stop)
    {
        var run = new List<CorpusChunk>(RunLength);
        try
        {
            try
            {
                long bytes = 0;
                foreach (var chunk in chunks)
                {
                    run.Add(chunk);
                    bytes += chunk.Text.Length;
                    if (run.Count < RunLength && bytes < RunBytes) continue;
                    runs.Add(run, stop);
                    run = new(RunLength);
                    bytes = 0;
                }
            }
            finally
            {
                runs.Add(run, stop);
            }
            return null;
        }
        catch (Exception error)
        {
            return ExceptionDispatchInfo.Capture(error);
        }
        finally
        {
            runs.CompleteAdding();
        }
    }
}
