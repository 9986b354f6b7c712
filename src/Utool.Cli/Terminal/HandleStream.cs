using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>
/// A Windows handle that is no console. A <see cref="FileStream"/> keeps a position of its own, so with
/// <c>&gt; f 2&gt;&amp;1</c> two of them would overwrite each other's lines.
/// </summary>
internal sealed class HandleStream(SafeFileHandle handle, FileAccess access) : UnseekableStream(access)
{
    public override int Read(Span<byte> buffer)
    {
        if (Windows.ReadFile(handle, buffer, buffer.Length, out int count)) return count;
        var error = Windows.LastError();
        return error.HResult == Windows.EndOfFile || Windows.IsClosedPipe(error.HResult) ? 0 : throw error;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            if (!Windows.WriteFile(handle, buffer, buffer.Length, out int count)) throw Windows.LastError();
            buffer = buffer[count..];
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing) handle.Dispose();
        base.Dispose(disposing);
    }
}
