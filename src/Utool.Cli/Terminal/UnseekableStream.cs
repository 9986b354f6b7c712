namespace Utool.Cli.Terminal;

/// <summary>A stream that hands each call straight on, and leaves the position to the system.</summary>
internal abstract class UnseekableStream(FileAccess access) : Stream
{
    public sealed override bool CanRead => access == FileAccess.Read;

    public sealed override bool CanWrite => access == FileAccess.Write;

    public sealed override bool CanSeek => false;

    public sealed override long Length => throw Unseekable();

    public sealed override long Position { get => throw Unseekable(); set => throw Unseekable(); }

    public sealed override long Seek(long offset, SeekOrigin origin) => throw Unseekable();

    public sealed override void SetLength(long value) => throw Unseekable();

    public abstract override int Read(Span<byte> buffer);

    public abstract override void Write(ReadOnlySpan<byte> buffer);

    public sealed override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public sealed override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public sealed override void Flush()
    {
    }

    private static NotSupportedException Unseekable() => new("The stream cannot seek.");
}
