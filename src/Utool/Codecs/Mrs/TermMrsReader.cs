using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Codecs.Mrs;

/// <summary>
/// The MRS formats that are read with the <see cref="Scanner"/>: one MRS after another, each plain from its start,
/// with any other text between them.
/// </summary>
internal abstract class TermMrsReader(string name, string[] extensions, Comments comments, bool isClassic = false)
    : MrsReader(name, extensions, isClassic)
{
    // How far a title and comments may go before the first item.
    private const int LongestPrologue = 64 << 10;

    public Comments Comments => comments;

    /// <summary>Whether a parser's log or a treebank export is taken to be in this format.</summary>
    protected virtual bool IsFormatOfLogs => false;

    public override bool Recognises(ReadOnlySpan<byte> utf8)
    {
        var text = utf8[..Math.Min(utf8.Length, LongestPrologue)];
        if (TerminalCodes.MayBeIn(text)) text = TerminalCodes.Without(text.ToArray()).Span;
        var scanner = new Scanner(text, comments);
        for (; !scanner.AtEnd(); scanner.SkipLine())
        {
            var rest = LogLine.Unindented(scanner.Rest);
            if (StartsItem(rest)) return true;
            var kind = LogLine.KindOf(rest);
            if (kind is LineKind.Sentence or LineKind.Skip or LineKind.ExportItem) return IsFormatOfLogs;
            if (kind is LineKind.Record && AceRecord.IsRecord(LogLine.First(rest))) return IsFormatOfLogs;
        }
        return false;
    }

    public override Cutter CreateCutter() => new LogCutter(this);

    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        for (int position = 0; ReadNext(source.Utf8.Span, source, ref position) is { } item;) yield return item;
    }

    /// <summary>Where the first item ends. That is the end of the text if the item may go on.</summary>
    public int LengthOfFirstItem(ReadOnlySpan<byte> text)
    {
        int position = 0;
        return ReadNext(text, new(default), ref position) is null ? text.Length : position;
    }

    /// <summary>Where the first item ends, or null if it is broken.</summary>
    public int? LengthOfWholeItem(ReadOnlySpan<byte> text)
    {
        int position = 0;
        return ReadNext(text, new(default), ref position) is { Error: null } ? position : null;
    }

    /// <summary>Whether an MRS starts right here.</summary>
    public abstract bool StartsItem(ReadOnlySpan<byte> text);

    /// <summary>Whether the line that starts here, with its indent, starts an MRS even inside a broken one.</summary>
    public virtual bool Interrupts(ReadOnlySpan<byte> text) => StartsItem(LogLine.Unindented(text));

    /// <summary>
    /// Whether a line that starts no MRS is a part of one all the same, and so must not be passed over.
    /// </summary>
    public abstract bool HoldsPiece(ReadOnlySpan<byte> line);

    protected abstract MrsStructure ReadMrs(ref Scanner scanner, SourceMap source);

    /// <summary>Where the first MRS starts that is not at the start of a line, or -1.</summary>
    protected virtual int FindStartWithin(ReadOnlySpan<byte> line)
    {
        for (int at = 1; at < line.Length; at++)
        {
            if (StartsItem(line[at..])) return at;
        }
        return -1;
    }

    protected override IEnumerable<MrsItem> ReadFile(ReadOnlyMemory<byte> utf8)
    {
        var cutter = CreateCutter();
        int? firstStray = null;
        bool hasItems = false;
        for (int passed = 0; cutter.Next(utf8.Span[passed..], atEnd: true) is { } cut; passed += cut.End)
        {
            int start = passed + cut.Start;
            if (cut.Kind == CutKind.Stray) firstStray ??= start;
            if (cut.Kind == CutKind.Fault) yield return new(null, SourceText.Error(utf8.Span, start, cut.Reason!));
            if (cut.Kind is not (CutKind.Item or CutKind.EscapedItem)) continue;

            hasItems = true;
            var text = utf8[start..(passed + cut.End)];
            if (cut.Kind == CutKind.EscapedItem) text = AceRecord.Unescape(text.Span);
            var (line, column) = SourceText.PlaceOf(utf8.Span, start);
            var source = new SourceMap(text, new(line, column));
            foreach (var (mrs, error) in ReadItems(source))
                yield return new(mrs?.WithSentence(cut.Label.Sentence), error is null ? null : source.InFile(error));
        }
        if (!hasItems && firstStray is { } stray) yield return new(null, NoItem(utf8.Span, stray));
    }

    private MrsItem? ReadNext(ReadOnlySpan<byte> text, SourceMap source, ref int position)
    {
        var scanner = new Scanner(text, comments) { Position = position };
        int start = position;
        try
        {
            if (!MoveToItem(ref scanner)) return null;
            start = scanner.Position;
            var mrs = ReadMrs(ref scanner, source);
            PassRestOfLine(ref scanner);
            position = scanner.Position;
            return new(mrs);
        }
        catch (UtoolException error)
        {
            if (NoBreakSpaces.Replace(text) is { } plain) return ReadNext(plain, source, ref position);
            position = StartAfterError(text, start);
            return new(null, error);
        }
    }

    /// <summary>Passes over other text, but for the first line: that is where the cutter saw an item.</summary>
    private bool MoveToItem(ref Scanner scanner)
    {
        for (bool isFirst = scanner.Position == 0; !scanner.AtEnd(); scanner.SkipLine())
        {
            if (StartsItem(scanner.Rest)) return true;
            var line = LogLine.First(scanner.Rest);
            if (!isFirst && (LogLine.KindOf(line) != LineKind.Other || !HoldsPiece(line))) continue;
            // Such as the id in the first column of a table.
            int prefix = FindStartWithin(line);
            if (prefix > 0 && !HoldsPiece(line[..prefix])) scanner.Position += prefix;
            return true;
        }
        return false;
    }

    /// <summary>
    /// After an MRS may come another, a remark such as ACE's "; derivation", or the next column of a table.
    /// </summary>
    private void PassRestOfLine(ref Scanner scanner)
    {
        var rest = scanner.Rest.TrimStart((byte)' ');
        if (rest is [] or [(byte)'\n' or (byte)'\r', ..]) return;
        var line = LogLine.Unindented(LogLine.First(rest));
        if (line.IsEmpty || line.StartsWith("/*"u8) || StartsItem(LogLine.Unindented(rest))) return;
        bool startsColumn = rest[0] is (byte)'\t' or (byte)'@';
        bool startsBrokenItem = HoldsPiece(line[..1]);
        if (LogLine.KindOf(line) != LineKind.Other) scanner.SkipLine();
        else if (!startsColumn && !startsBrokenItem) throw scanner.Expected("the end of the line after an MRS");
    }

    private int StartAfterError(ReadOnlySpan<byte> text, int broken)
    {
        for (int start = broken; start < text.Length;)
        {
            var line = LogLine.First(text[start..]);
            if (start == broken || (!line.IsEmpty && LogLine.KindOf(LogLine.Unindented(line)) == LineKind.Other))
            {
                if (start > broken && Interrupts(text[start..])) return start;
                if (FindStartWithin(line) is > 0 and var within) return start + within;
            }
            start += line.Length + 1;
        }
        return text.Length;
    }
}
