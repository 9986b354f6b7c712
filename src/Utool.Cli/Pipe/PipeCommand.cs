using Utool.Cli.Options;

namespace Utool.Cli.Pipe;

/// <summary><c>utool pipe</c>: a line of JSON in, a line of JSON out. docs/pipe.md has the protocol.</summary>
internal static class PipeCommand
{
    private const int LongestLine = 256 << 20;

    /// <summary>
    /// When an attached client's input ends, it has died. Returning then ends the process, whatever the thread that
    /// answers is doing.
    /// </summary>
    public static int Run(Invocation run)
    {
        if (run.Arguments.Operands.Count > 0) throw Arguments.Error("pipe reads its requests from standard input");
        var inbox = new Inbox(LineSplitter.Split(run.Streams.OpenInput(), LongestLine).GetEnumerator());
        var session = new Session(run.Codecs);
        var answering = OnOwnThread(() => Answer(inbox, session, run.Streams.Output));
        var end = FirstOf(answering, session.Attached);
        if (end == session.Attached) end = FirstOf(answering, OnOwnThread(inbox.WaitForEnd));
        end.GetAwaiter().GetResult();
        return 0;
    }

    private static void Answer(Inbox inbox, Session session, Stream output)
    {
        using var reply = new Reply();
        while (inbox.TryTake(out byte[]? line))
        {
            session.Answer(line, reply);
            reply.Send(output);
        }
    }

    private static Task FirstOf(params Task[] tasks) => tasks[Task.WaitAny(tasks)];

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
