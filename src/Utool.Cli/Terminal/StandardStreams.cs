using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>Where a run reads and writes.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="Output">Takes results.</param>
/// <param name="Errors">Takes statistics, warnings, progress and errors.</param>
/// <param name="IsInteractive">Whether a person is watching the errors.</param>
internal sealed partial record StandardStreams(
    Func<Stream> OpenInput, Stream Output, Stream Errors, Func<bool> IsInteractive)
{
    /// <summary>
    /// <see cref="Console"/>'s own streams hide a closed pipe, behind which 10^20 readings would go on for ever,
    /// and they are slow to start.
    /// </summary>
    public static StandardStreams OfProcess() =>
        OperatingSystem.IsWindows()
            ? new(Console.OpenStandardInput, WindowsOutput(), Console.OpenStandardError(), () =>
                !Console.IsErrorRedirected)
            : new(
                () => new DescriptorStream(0),
                new DescriptorStream(1),
                new DescriptorStream(2),
                () => !Console.IsErrorRedirected);

    /// <summary>Whether an error means that the reader of a pipe has gone: EPIPE, or its two Windows forms.</summary>
    public static bool IsClosedPipe(Exception error) =>
        error is IOException
        && (OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 109 or 232 : error.HResult == 32);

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

    private static Stream WindowsOutput()
    {
        const int StandardOutput = -11;
        if (Console.IsOutputRedirected)
            return new FileStream(
                new SafeFileHandle(GetStdHandle(StandardOutput), ownsHandle: false), FileAccess.Write, bufferSize: 0);
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Console.OpenStandardOutput();
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);
}
