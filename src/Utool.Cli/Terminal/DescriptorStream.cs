using System.Runtime.InteropServices;
using Utool.Text;

namespace Utool.Cli.Terminal;

/// <summary>
/// A Unix file descriptor. Unlike a <see cref="FileStream"/> it moves the offset that it shares with the shell,
/// so <c>2&gt;&amp;1</c> and several commands into one file work.
/// </summary>
internal sealed partial class DescriptorStream(int descriptor) : SequentialStream
{
    private const int Interrupted = 4;

    public override bool CanRead => descriptor == 0;

    public override bool CanWrite => descriptor != 0;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override int Read(Span<byte> buffer)
    {
        nint count;
        while ((count = SystemRead(descriptor, buffer, buffer.Length)) < 0) RetryOrThrow();
        return (int)count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint count = SystemWrite(descriptor, buffer, buffer.Length);
            if (count < 0) RetryOrThrow();
            else buffer = buffer[(int)count..];
        }
    }

    private static void RetryOrThrow()
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == WouldBlock) Thread.Sleep(1);
        else if (error != Interrupted) throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
    }

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    private static partial nint SystemRead(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint SystemWrite(int descriptor, ReadOnlySpan<byte> buffer, nint count);
}
