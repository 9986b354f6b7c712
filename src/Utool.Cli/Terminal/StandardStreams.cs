using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>Where a run reads and writes.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="Output">Takes results.</param>
/// <param name="Errors">Takes statistics, warnings, progress and errors.</param>
/// <param name="IsInteractive">Whether a person is watching the errors.</param>
internal sealed record StandardStreams(Func<Stream> OpenInput, Stream Output, Stream Errors, Func<bool> IsInteractive)
{
    /// <summary>
    /// <see cref="Console"/>'s own streams hide a closed pipe, behind which 10^20 readings would go on for ever,
    /// and they are slow to start.
    /// </summary>
    public static StandardStreams OfProcess() => new(
        () => Standard(0, FileAccess.Read),
        Standard(1, FileAccess.Write),
        Standard(2, FileAccess.Write),
        () => !Console.IsErrorRedirected);

    /// <summary>A stream that goes on from wherever the system stands in a file, and closes it in the end.</summary>
    public static Stream Over(SafeFileHandle handle, FileAccess access)
    {
        if (!OperatingSystem.IsWindows()) return new DescriptorStream((int)handle.DangerousGetHandle(), access, handle);
        return Windows.IsConsole(handle) ? new ConsoleStream(handle, access) : new HandleStream(handle, access);
    }

    /// <summary>Whether an error means that the reader of a pipe has gone.</summary>
    public static bool IsClosedPipe(Exception error)
    {
        if (error is not IOException { HResult: var number }) return false;
        return OperatingSystem.IsWindows() ? Windows.IsClosedPipe(number) : number == Unix.BrokenPipe;
    }

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>If standard error is full or closed, there is nowhere to say so.</summary>
    public void Report(string text)
    {
        try
        {
            Errors.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            return;
        }
    }

    public void ReportLine(string line) => Report(line + "\n");

    public void Warn(string warning) => ReportLine("utool: warning: " + warning);

    private static Stream Standard(int descriptor, FileAccess access)
    {
        if (!OperatingSystem.IsWindows()) return new DescriptorStream(descriptor, access);
        var handle = Windows.StandardHandle(descriptor);
        return handle.IsInvalid ? Stream.Null : Over(handle, access);
    }
}
