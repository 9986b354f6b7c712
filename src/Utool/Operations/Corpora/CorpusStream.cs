using System.IO.Compression;
using System.Text;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// A window on a file or pipe of any length: unpacked, out of UTF-16, and with plain line feeds. It never waits
/// for more input than it is asked for, so it works behind a running parser.
/// </summary>
internal sealed class CorpusStream : IDisposable
{
    private const int BlockSize = 64 << 10;

    private readonly Stream raw;
    private readonly Stream text;
    private readonly Limits limits;
    private readonly long rawLength;
    private byte[] buffer = new byte[2 * BlockSize];
    private int start, end;
    private bool afterReturn;

    public CorpusStream(Stream raw, Limits limits)
    {
        (this.raw, this.limits, rawLength) = (raw, limits, raw.CanSeek ? raw.Length : 0);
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
    public int Line { get; private set; } = 1;

    public int Column { get; private set; } = 1;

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
        (buffer, start, end) = (target, 0, held);

        int read = AtEnd ? 0 : text.ReadAtLeast(buffer.AsSpan(end), wanted, throwOnEndOfStream: false);
        end += NormaliseLineEnds(buffer.AsSpan(end, read));
        AtEnd = read == 0;
        return !AtEnd;
    }

    public void Consume(int length)
    {
        var taken = Buffered[..length];
        int lastBreak = taken.LastIndexOf((byte)'\n');
        Line += taken.Count((byte)'\n');
        Column = (lastBreak < 0 ? Column : 1) + Encoding.UTF8.GetCharCount(taken[(lastBreak + 1)..]);
        start += length;
    }

    /// <summary>The next line without its end, valid until the next call. False after the last.</summary>
    public bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        while (!Buffered.Contains((byte)'\n') && Fill())
            limits.CheckInput(Buffered.Contains((byte)'\n') ? 0 : Buffered.Length);
        int length = Buffered.IndexOf((byte)'\n');
        line = length < 0 ? Buffered : Buffered[..length];
        Consume(length < 0 ? line.Length : length + 1);
        return length >= 0 || !line.IsEmpty;
    }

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
