using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>
/// A Windows console as a stream of UTF-8. It talks to the console in UTF-16, and so never changes the code page,
/// which belongs to the shell and which a killed run could not put back.
/// </summary>
internal sealed class ConsoleStream(SafeFileHandle console, FileAccess access) : UnseekableStream(access)
{
    private const char ControlZ = '\x1A';

    private readonly char[] text = new char[4096];

    // These two remember a character that is cut between two calls.
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();

    private ReadOnlyMemory<byte> unread;
    private bool hasEnded;

    public override int Read(Span<byte> buffer)
    {
        while (unread.IsEmpty && !hasEnded) unread = ReadLine();
        int count = Math.Min(buffer.Length, unread.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        // The server's threads log at the same time.
        lock (text)
        {
            while (!buffer.IsEmpty)
            {
                decoder.Convert(buffer, text, flush: false, out int used, out int length, out _);
                buffer = buffer[used..];
                Show(text.AsSpan(0, length));
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing) console.Dispose();
        base.Dispose(disposing);
    }

    private ReadOnlyMemory<byte> ReadLine()
    {
        if (!Windows.ReadConsoleW(console, text, text.Length, out int length)) throw Windows.LastError();
        var line = text.AsSpan(0, length);
        int end = line.IndexOf(ControlZ);
        hasEnded = end >= 0 || line.IsEmpty;
        if (end >= 0) line = line[..end];
        var bytes = new byte[Encoding.UTF8.GetMaxByteCount(line.Length)];
        return bytes.AsMemory(0, encoder.GetBytes(line, bytes, flush: hasEnded));
    }

    private void Show(ReadOnlySpan<char> rest)
    {
        while (!rest.IsEmpty)
        {
            if (!Windows.WriteConsoleW(console, rest, rest.Length, out int count)) throw Windows.LastError();
            rest = rest[count..];
        }
    }
}
