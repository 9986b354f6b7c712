using System.Runtime.InteropServices;

namespace Utool.Cli.Terminal;

/// <summary>
/// A Unix file descriptor. Unlike a <see cref="FileStream"/> it moves the offset that it shares with the shell,
/// so <c>2&gt;&amp;1</c> and several commands into one file work.
/// </summary>
/// <param name="descriptor">The descriptor's number.</param>
/// <param name="access">Whether it is read or written.</param>
/// <param name="owner">Is disposed with the stream. Without one, the descriptor stays open.</param>
internal sealed class DescriptorStream(int descriptor, FileAccess access, IDisposable? owner = null)
    : UnseekableStream(access)
{
    public override int Read(Span<byte> buffer)
    {
        nint count;
        while ((count = Unix.Read(descriptor, buffer, buffer.Length)) < 0) RetryOrThrow();
        return (int)count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint count = Unix.Write(descriptor, buffer, buffer.Length);
            if (count < 0) RetryOrThrow();
            else buffer = buffer[(int)count..];
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing) owner?.Dispose();
        base.Dispose(disposing);
    }

    private static void RetryOrThrow()
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == Unix.WouldBlock) Thread.Sleep(1);
        else if (error != Unix.Interrupted) throw Unix.Error(error);
    }
}
