using System.Text;
using Utool.Text;

namespace Utool.Codecs.Mrs.Cutting;

/// <summary>
/// Cuts a parser's log, a treebank export or a plain file of MRSs by its lines. An item runs from the line where it
/// starts to the next line that starts another or is a parser's remark. Other text that this takes in, such as a
/// derivation, is passed over when the item is read.
/// </summary>
internal sealed class LogCutter(TermMrsReader reader) : Cutter
{
    // Beyond this, many MRSs on one line are taken one at a time.
    private const int LongLine = 256 << 10;

    private ItemLabel label;
    private bool awaitsItem;
    private bool labelsOneItem;

    public override Cut? Next(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        var rest = LogLine.Unindented(buffered);
        int start = buffered.Length - rest.Length;
        if (rest.IsEmpty) return atEnd && awaitsItem ? CutUnparsed(start) : null;
        if (reader.StartsItem(rest)) return CutItem(buffered, start, atEnd);
        if (reader.Comments != Comments.None && rest.StartsWith("/*"u8))
            return CutComment(buffered, start, "*/", atEnd);
        if (LogLine.KindOf(rest) == LineKind.BlockComment) return CutComment(buffered, start, "|#", atEnd);

        var line = LogLine.First(rest);
        if (line.Length == rest.Length && !atEnd) return null;
        int end = start + line.Length;
        var kind = LogLine.KindOf(line);
        if (kind is LineKind.Record or LineKind.Other && AceRecord.HasResult(line))
        {
            if (AceRecord.CutResult(buffered, start, atEnd) is not { } result) return null;
            return result with { Label = TakeLabel() with { Result = result.Label.Result } };
        }
        if (kind != LineKind.Other) return CutRemark(kind, line, start);
        return reader.HoldsPiece(line) ? CutItem(buffered, start, atEnd) : new(start, end, CutKind.Stray);
    }

    public override bool ResumesAt(ReadOnlySpan<byte> line) => EndsItem(line);

    private static Cut? CutComment(ReadOnlySpan<byte> buffered, int start, string close, bool atEnd)
    {
        int length = buffered[(start + 2)..].IndexOf(Encoding.ASCII.GetBytes(close));
        if (length >= 0) return new(start, start + length + 4, CutKind.Remark);
        string reason = $"expected a closing {close} for the comment that starts here";
        return atEnd ? Cut.Fault(start, buffered.Length, reason) : null;
    }

    /// <summary>Whether the line that starts here cannot belong to the item before it.</summary>
    private bool EndsItem(ReadOnlySpan<byte> text) =>
        LogLine.KindOf(LogLine.Unindented(text)) switch
        {
            LineKind.Comment => false,
            LineKind.Other => reader.Interrupts(text),
            _ => true,
        };

    /// <summary>
    /// Whether a line only looks like a remark: a string of a whole MRS holds the line break before it.
    /// </summary>
    private bool IsInString(ReadOnlySpan<byte> item, int line)
    {
        var before = item[..line];
        bool mayBeOpen = before.Count((byte)'"') % 2 == 1 || before.Contains((byte)'\\');
        return mayBeOpen && !reader.Interrupts(item[line..]) && reader.LengthOfWholeItem(item) > line;
    }

    private Cut? CutItem(ReadOnlySpan<byte> buffered, int start, bool atEnd)
    {
        int end = start + LogLine.First(buffered[start..]).Length;
        while (end < buffered.Length)
        {
            int next = end + 1;
            int length = buffered[next..].IndexOfAnyExcept((byte)'\n', (byte)'\r');
            if (length < 0) break;
            next += length;
            if (EndsItem(buffered[next..]) && !IsInString(buffered[start..], next - start))
                return new(start, next, CutKind.Item, TakeLabel());
            end = next + LogLine.First(buffered[next..]).Length;
        }
        if (atEnd) return new(start, buffered.Length, CutKind.Item, TakeLabel());

        // A parser may now be silent for long, so an item that is whole should not wait for the next.
        if (buffered[^1] != '\n' && buffered.Length < LongLine) return null;
        end = start + reader.LengthOfFirstItem(buffered[start..]);
        return end < buffered.Length ? new(start, end, CutKind.Item, TakeLabel()) : null;
    }

    private Cut CutRemark(LineKind kind, ReadOnlySpan<byte> line, int start)
    {
        var remark = new Cut(start, start + line.Length, CutKind.Remark);
        switch (kind)
        {
            case LineKind.Sentence or LineKind.ExportItem or LineKind.Skip when awaitsItem:
                return CutUnparsed(start);
            case LineKind.Sentence:
                Announce(LogLine.ReadSentence(line));
                return remark;
            case LineKind.ExportItem:
                Announce(LogLine.ReadExportItem(line));
                return remark;
            case LineKind.ExportResult:
                var result = LogLine.ReadExportResult(line);
                label = result with { Sentence = result.Id == label.Id ? label.Sentence : null };
                return remark;
            case LineKind.Skip:
                label = LogLine.ReadSentence(line);
                return CutUnparsed(start) with { End = remark.End };
            case LineKind.Record when AceRecord.IsUnparsed(line):
                return CutUnparsed(start) with { End = remark.End };
            case LineKind.Metadata:
                return AddMetadata(LogLine.ReadMetadata(line)) ? remark : CutUnparsed(start);
            default:
                return remark;
        }
    }

    /// <summary>False if it repeats a key, and so belongs to the next sentence.</summary>
    private bool AddMetadata(ItemLabel added)
    {
        if (added == default) return true;
        var known = awaitsItem ? label : default;
        if (known.Id is not null && added.Id is not null) return false;
        if (known.Sentence is not null && added.Sentence is not null) return false;
        Announce(new(added.Id ?? known.Id, Sentence: added.Sentence ?? known.Sentence));
        labelsOneItem = true;
        return true;
    }

    private void Announce(ItemLabel announced)
    {
        label = announced;
        awaitsItem = true;
        labelsOneItem = false;
    }

    private ItemLabel TakeLabel()
    {
        var taken = label;
        awaitsItem = false;
        if (labelsOneItem) label = default;
        return taken;
    }

    private Cut CutUnparsed(int at)
    {
        var cut = new Cut(at, at, CutKind.Unparsed, TakeLabel());
        label = default;
        return cut;
    }
}
