using System.Runtime.InteropServices;

namespace Utool.Cli.Terminal;

/// <summary>
/// Runs a last action before a signal ends the process. A signal that is ignored, as under <c>nohup</c>, stays so.
/// </summary>
internal sealed class FatalSignals(Action last) : IDisposable
{
    private readonly PosixSignalRegistration[] registrations =
        Array.ConvertAll(All(), signal => PosixSignalRegistration.Create(signal, _ => last()));

    public void Dispose()
    {
        foreach (var registration in registrations) registration.Dispose();
    }

    private static PosixSignal[] All()
    {
        // On Windows these are Ctrl-C, Ctrl-Break, closing the window and shutting down.
        PosixSignal[] everywhere = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGHUP, PosixSignal.SIGTERM];
        if (OperatingSystem.IsWindows()) return everywhere;

        // Timers, ulimit and the schedulers of clusters send these, for which .NET has no names.
        const PosixSignal Alarm = (PosixSignal)14, CpuLimit = (PosixSignal)24, FileSizeLimit = (PosixSignal)25;
        const PosixSignal CpuAlarm = (PosixSignal)26, LinuxUser1 = (PosixSignal)10, LinuxUser2 = (PosixSignal)12;
        PosixSignal[] onUnix = [.. everywhere, Alarm, CpuLimit, FileSizeLimit, CpuAlarm];
        // On macOS, the runtime has its own use for SIGUSR1.
        return OperatingSystem.IsLinux() ? [.. onUnix, LinuxUser1, LinuxUser2] : onUnix;
    }
}
