using System.Runtime.InteropServices;

namespace Utool.Cli.Terminal;

/// <summary>Turns the first Ctrl-C or SIGTERM into a task. A second one ends the process as usual.</summary>
internal sealed class StopSignal : IDisposable
{
    private readonly TaskCompletionSource received = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly PosixSignalRegistration interrupt, terminate;

    public StopSignal()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Receive);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Receive);
    }

    public Task Received => received.Task;

    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    private void Receive(PosixSignalContext context) => context.Cancel = received.TrySetResult();
}
