using System.IO.Compression;
using System.Text;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// A window on a file or pipe of any length: unpacked, out of UTF-16, with plain line feeds and without colour codes.
/// It never waits for more input than it is asked for, so it works behind a running parser.
/// </summary>
internal sealed class CorpusStream : IDisposable
{
    private const int BlockSize = 64 << 10;

    private readonly Stream raw;
    private readonly Stream text;
    private readonly Limits limits;
    private readonly long rawLength;
    private readonly bool asSaved;
    private byte[] buffer = new byte[2 * BlockSize];
    private int start, end;
    private bool afterReturn;

    /// <param name="raw">The file or pipe.</param>
    /// <param name="limits">How large an item may be.</param>
    /// <param name="asSaved">Whether to leave carriage returns and colour codes alone.</param>
    public CorpusStream(Stream raw, Limits limits, bool asSaved = false)
    {
        this.raw = raw;
        this.limits = limits;
        this.asSaved = asSaved;
        rawLength = raw.CanSeek ? raw.Length : 0;
        var head = new Lookahead(raw);
        if (InputFile.IsGzip(head.Start)) head = new(new GZipStream(head, CompressionMode.Decompress));
        text = SourceText.WideEncoding(head.Start) is { } wide
            ? Encoding.CreateTranscodingStream(head, wide, Encoding.UTF8)
            : head;
        while (Buffered.Length < 3 && "\uFEFF"u8.StartsWith(Buffered) && Fill()) continue;
        if (Buffered.StartsWith("\uFEFF"u8)) start += 3;
    }

    public ReadOnlySpan<byte> Buffered => buffer.AsSpan(start, end - start);

    public bool AtEnd { get; private set; }

    /// <summary>The place at which <see cref="Buffered"/> starts.</summary>
    public SourcePlace Place { get; private set; } = new(1, 1);

    /// <summary>The share that has been read, if the length is known.</summary>
    public double? Progress => rawLength > 0 ? (double)raw.Position / rawLength : null;

    /// <summary>Whether more is buffered than one item may take.</summary>
    public bool IsOverfull => Buffered.Length > Math.Min(limits.MaxInputBytes, Array.MaxLength / 4);

    /// <summary>Reads more. False at the end.</summary>
    public bool Fill()
    {
        int held = Buffered.Length;
        // A long item is searched again after each read, so reads grow with it.
        int wanted = held < 4 * BlockSize ? 1 : held / 2;
        var target = buffer.Length - held < Math.Max(BlockSize, wanted) ? new byte[2 * buffer.Length] : buffer;
        Buffered.CopyTo(target);
        buffer = target;
        start = 0;
        end = held;

        int read = AtEnd ? 0 : text.ReadAtLeast(buffer.AsSpan(end), wanted, throwOnEndOfStream: false);
        end += asSaved ? read : NormaliseLineEnds(buffer.AsSpan(end, read));
        int unclean = Math.Max(0, held - TerminalCodes.Longest);
        if (!asSaved) end = unclean + TerminalCodes.Remove(buffer.AsSpan(unclean..end));
        AtEnd = read == 0;
        return !AtEnd;
    }

    public void Consume(int length)
    {
        var taken = Buffered[..length];
        int lastBreak = taken.LastIndexOf((byte)'\n');
        int column = (lastBreak < 0 ? Place.Column : 1) + Encoding.UTF8.GetCharCount(taken[(lastBreak + 1)..]);
        Place = new(Place.Line + taken.Count((byte)'\n'), column);
        start += length;
    }

    /// <summary>Consumes without keeping track of the <see cref="Place"/>.</summary>
    public void Drop(int length) => start += length;

    /// <summary>An error in <see cref="Buffered"/>, with its place in the file.</summary>
    public UtoolException InFile(UtoolException error) => error.StartingAt(Place.Line, Place.Column);

    public void Dispose()
    {
        text.Dispose();
        raw.Dispose();
    }

    private int NormaliseLineEnds(Span<byte> block)
    {
        if (!afterReturn && !block.Contains((byte)'\r')) return block.Length;
        int length = 0;
        foreach (byte next in block)
        {
            if (next != '\n' || !afterReturn) block[length++] = next == '\r' ? (byte)'\n' : next;
            afterReturn = next == '\r';
        }
        return length;
    }

    /// <summary>A stream whose first bytes can be looked at before they are read.</summary>
    private sealed class Lookahead : SequentialStream
    {
        private readonly Stream source;
        private ReadOnlyMemory<byte> unread;

        public Lookahead(Stream source)
        {
            this.source = source;
            var head = new byte[4];
            unread = head.AsMemory(0, source.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        }

        public ReadOnlySpan<byte> Start => unread.Span;

        public override bool CanRead => true;

        public override int Read(Span<byte> buffer)
        {
            if (unread.IsEmpty) return source.Read(buffer);
            int length = Math.Min(buffer.Length, unread.Length);
            unread.Span[..length].CopyTo(buffer);
            unread = unread[length..];
            return length;
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing) source.Dispose();
            base.Dispose(disposing);
        }
    }
}
