using System.Text;
using Utool.Text;

namespace Utool.Codecs.Mrs;

/// <summary>
/// The MRS formats that are read with the <see cref="Scanner"/>: one MRS after another, each plain from its start.
/// </summary>
internal abstract class TermMrsReader(string name, string extension, Comments comments, bool isClassic = false)
    : MrsReader(name, [extension], isClassic)
{
    // Beyond this, many MRSs on one line are taken one at a time.
    private const int LongLine = 256 << 10;

    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        StartsItem(utf8) || (comments != Comments.None && StartsAfterComments(utf8));

    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        for (int position = 0; ReadNext(source.Utf8.Span, source, ref position) is { } item;) yield return item;
    }

    public override Cut? FindCut(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        int start = buffered.IndexOfAnyExcept(" \t\n"u8);
        if (start < 0) return null;
        if (IsNote(buffered[start..]))
        {
            int length = buffered[start..].IndexOf((byte)'\n');
            return length >= 0 ? new(start, start + length) : atEnd ? new(start, buffered.Length) : null;
        }
        for (int end = start; buffered[end..].IndexOf((byte)'\n') is >= 0 and var length;)
        {
            var line = buffered[(end += length + 1)..].TrimStart(" \t"u8);
            if (StartsItem(line) || IsNote(line)) return new(start, end);
        }
        if (atEnd) return new(start, buffered.Length);

        // A parser may now be silent for long, so an item that is whole should not wait for the next.
        if (buffered[^1] != '\n' && buffered.Length < LongLine) return null;
        int position = start;
        return ReadNext(buffered, new(default), ref position) is { Error: null } && position < buffered.Length
            ? new(start, position)
            : null;
    }

    /// <summary>Whether a line that starts like this is a parser's remark, and no part of an MRS.</summary>
    public virtual bool IsNote(ReadOnlySpan<byte> line) => false;

    /// <summary>Whether an MRS starts right here.</summary>
    protected abstract bool StartsItem(ReadOnlySpan<byte> text);

    protected abstract MrsStructure ReadMrs(ref Scanner scanner, SourceMap source);

    private bool StartsAfterComments(ReadOnlySpan<byte> utf8)
    {
        var scanner = new Scanner(utf8, comments);
        return !scanner.AtEnd() && StartsItem(scanner.Rest);
    }

    private MrsItem? ReadNext(ReadOnlySpan<byte> text, SourceMap source, ref int position)
    {
        var scanner = new Scanner(text, comments) { Position = position };
        int start = position;
        try
        {
            string? sentence = null;
            while (!scanner.AtEnd() && IsNote(scanner.Rest))
            {
                int lineStart = scanner.Position;
                scanner.SkipLine();
                var line = text[lineStart..scanner.Position];
                if (line.StartsWith("SENT:"u8)) sentence = Encoding.UTF8.GetString(line[5..].Trim(" \t"u8));
            }
            if (scanner.AtEnd()) return null;
            start = scanner.Position;
            var mrs = ReadMrs(ref scanner, source).WithSentence(sentence);
            position = scanner.Position;
            return new(mrs);
        }
        catch (UtoolException error)
        {
            for (position = start + 1; position < text.Length && !StartsItem(text[position..]);) position++;
            return new(null, error);
        }
    }
}
