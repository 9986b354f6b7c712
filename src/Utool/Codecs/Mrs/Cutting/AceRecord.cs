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

    public static bool HasResult(ReadOnlySpan<byte> line) => line.IndexOf(ResultKey) >= 0 || StartOfMrs(line) >= 0;

    /// <summary>The first result in a line that has one, or in what is left of that line.</summary>
    /// <param name="buffered">Text that ends where the line does.</param>
    /// <param name="start">Where to start looking.</param>
    public static Cut CutResult(ReadOnlySpan<byte> buffered, int start)
    {
        var line = buffered[start..];
        int mrs = StartOfMrs(line);
        int key = (mrs < 0 ? line : line[..mrs]).IndexOf(ResultKey);
        var label = new ItemLabel(Result: key < 0 ? null : NumberAt(line[(key + ResultKey.Length)..]));
        if (mrs < 0) return Cut.Fault(start + key, buffered.Length, "this result has no MRS") with { Label = label };

        int end = mrs;
        while (end < line.Length && line[end] != '"') end += line[end] == '\\' ? 2 : 1;
        return new(start + mrs, start + Math.Min(end, line.Length), CutKind.EscapedItem, label);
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
