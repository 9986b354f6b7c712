using System.Text;

namespace Utool.Codecs.Mrs.Cutting;

/// <summary>
/// The line that ACE writes for a sentence under <c>--tsdb-stdout</c>:
/// <c>(:ninputs . 3) (:results . (((:result-id . 0) (:derivation . "…") (:mrs . "…")) …)) (:readings . 2)</c>.
/// Keys are searched for as they stand, since inside a string the quote after a key would be escaped.
/// </summary>
internal static class AceRecord
{
    private static ReadOnlySpan<byte> ResultKey => "(:result-id"u8;

    private static ReadOnlySpan<byte> MrsKey => "(:mrs"u8;

    /// <summary>Whether it is ACE's, and not just any Lisp.</summary>
    public static bool IsRecord(ReadOnlySpan<byte> line) =>
        line.IndexOf("(:ninputs"u8) >= 0 || line.IndexOf("(:readings"u8) >= 0 || HasResult(line);

    /// <summary>Whether it says that the sentence has no reading.</summary>
    public static bool IsUnparsed(ReadOnlySpan<byte> line)
    {
        var key = "(:readings"u8;
        return line.IndexOf(key) is >= 0 and var at && NumberAt(line[(at + key.Length)..]) is null or "0";
    }

    public static bool HasResult(ReadOnlySpan<byte> line) => line.IndexOf(ResultKey) >= 0 || StartOfMrs(line) >= 0;

    /// <summary>
    /// The first result in a line that has one, or in what is left of that line. It may go on in the next lines, since
    /// some versions of ACE break theirs. Null to wait for more.
    /// </summary>
    public static Cut? CutResult(ReadOnlySpan<byte> buffered, int start, bool atEnd)
    {
        var rest = buffered[start..];
        int mrs = StartOfMrs(rest);
        var head = mrs < 0 ? rest : rest[..mrs];
        int key = head.IndexOf(ResultKey);
        var label = new ItemLabel();
        if (key >= 0)
        {
            var afterKey = head[(key + ResultKey.Length)..];
            label = new(Result: NumberAt(afterKey));
            int length = afterKey.IndexOf(ResultKey) is >= 0 and var next ? next : afterKey.Length;
            length = LengthInRecord(afterKey[..length]);
            if (length < afterKey.Length || (mrs < 0 && atEnd))
            {
                int endOfResult = start + key + ResultKey.Length + length;
                return Cut.Fault(start + key, endOfResult, "this result has no MRS") with { Label = label };
            }
            if (mrs < 0) return null;
        }

        int close = mrs;
        while (close < rest.Length && rest[close] != '"') close += rest[close] == '\\' ? 2 : 1;
        int end = mrs + LengthInRecord(rest[mrs..Math.Min(close, rest.Length)]);
        return end == rest.Length && !atEnd ? null : new(start + mrs, start + end, CutKind.EscapedItem, label);
    }

    /// <summary>The text of a <see cref="CutKind.EscapedItem"/>.</summary>
    public static byte[] Unescape(ReadOnlySpan<byte> escaped)
    {
        var text = new TextBuffer();
        while (escaped.IndexOf((byte)'\\') is >= 0 and var at && at + 1 < escaped.Length)
        {
            bool isEscape = escaped[at + 1] is (byte)'"' or (byte)'\\';
            text.Append(escaped[..(isEscape ? at : at + 1)]).Append(escaped.Slice(at + 1, 1));
            escaped = escaped[(at + 2)..];
        }
        return text.Append(escaped).Take();
    }

    /// <summary>How much of a text comes before the blank line that ends a record, or the start of the next.</summary>
    private static int LengthInRecord(ReadOnlySpan<byte> text)
    {
        for (int end = 0; text[end..].IndexOf((byte)'\n') is >= 0 and var length; end++)
        {
            end += length;
            var line = text[(end + 1)..];
            bool isBlank = line is [(byte)'\n' or (byte)'\r', ..];
            bool startsRecord = line.StartsWith("(:ninputs"u8) || line.StartsWith("(:results"u8);
            if (isBlank || startsRecord || LogLine.KindOf(line) is not (LineKind.Other or LineKind.Record)) return end;
        }
        return text.Length;
    }

    /// <summary>The place after the opening quote of the first MRS, or -1.</summary>
    private static int StartOfMrs(ReadOnlySpan<byte> line)
    {
        for (var rest = line; rest.IndexOf(MrsKey) is >= 0 and var key;)
        {
            rest = rest[(key + MrsKey.Length)..].TrimStart(" \t."u8);
            if (rest is [(byte)'"', ..]) return line.Length - rest.Length + 1;
        }
        return -1;
    }

    private static string? NumberAt(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(" \t."u8);
        int length = text.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return length > 0 ? Encoding.ASCII.GetString(text[..length]) : null;
    }
}
