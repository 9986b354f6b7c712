using System.Collections.Concurrent;
using Utool.Cli.Options;

namespace Utool.Cli.Pipe;

/// <summary><c>utool pipe</c>: a line of JSON in, a line of JSON out. docs/pipe.md has the protocol.</summary>
internal static class PipeCommand
{
    private const int ReadAhead = 64;
    private const int LongestLine = 256 << 20;

    /// <summary>
    /// Input is read on a thread of its own, so that its end is seen in the middle of a long request. For an attached
    /// client that means that it has died. Returning then ends the process, whatever the threads are doing.
    /// </summary>
    public static int Run(Invocation run)
    {
        if (run.Arguments.Operands.Count > 0) throw Arguments.Error("pipe reads its requests from standard input");
        var lines = new BlockingCollection<byte[]?>(ReadAhead);
        var session = new Session(run.Codecs);
        var reading = InBackground(() => Read(run.Streams.OpenInput(), lines));
        var answering = InBackground(() => Answer(lines, session, run.Streams.Output));

        Task abandoned = Task.WhenAll(reading, session.Attached);
        var first = Task.WaitAny(answering, abandoned) == 0 ? answering : abandoned;
        first.GetAwaiter().GetResult();
        return 0;
    }

    private static void Read(Stream input, BlockingCollection<byte[]?> lines)
    {
        try
        {
            foreach (byte[]? line in LineSplitter.Split(input, LongestLine)) lines.Add(line);
        }
        finally
        {
            lines.CompleteAdding();
        }
    }

    private static void Answer(BlockingCollection<byte[]?> lines, Session session, Stream output)
    {
        using var reply = new Reply();
        foreach (byte[]? line in lines.GetConsumingEnumerable())
        {
            session.Answer(line, reply);
            reply.Send(output);
        }
    }

    private static Task InBackground(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
