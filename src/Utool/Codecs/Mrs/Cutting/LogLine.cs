using Utool.Text;

namespace Utool.Codecs.Mrs.Cutting;

internal enum LineKind
{
    Other,

    /// <summary>After <c>;</c>, <c>#</c>, <c>%</c> or <c>//</c>.</summary>
    Comment,

    /// <summary>The start of Lisp's <c>#| … |#</c>.</summary>
    BlockComment,

    /// <summary>ACE's <c>NOTE:</c>, <c>WARNING:</c> and <c>ERROR:</c>.</summary>
    Note,

    /// <summary>ACE's <c>SENT: It rains.</c></summary>
    Sentence,

    /// <summary>ACE's <c>SKIP: Rains it it.</c></summary>
    Skip,

    /// <summary>The s-expressions of ACE's <c>--tsdb-stdout</c>.</summary>
    Record,

    /// <summary>A treebank export's <c>[41] (1 of 1) {1} `It rains.'</c></summary>
    ExportItem,

    /// <summary>A treebank export's <c>[41:0] (active)</c>.</summary>
    ExportResult,

    /// <summary>PENMAN's <c># ::id 41 ::snt It rains.</c></summary>
    Metadata,
}

/// <summary>The lines that parsers and treebanks write around MRSs.</summary>
internal static class LogLine
{
    /// <summary>The kind of the line that starts here, without its indent.</summary>
    public static LineKind KindOf(ReadOnlySpan<byte> line) => line switch
    {
        [(byte)'#', ..] when Unindented(line[1..]).StartsWith("::"u8) => LineKind.Metadata,
        [(byte)'#', (byte)'|', ..] => LineKind.BlockComment,
        [(byte)';' or (byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..] => LineKind.Comment,
        [(byte)'(', (byte)':', ..] => LineKind.Record,
        [(byte)'[', >= (byte)'0' and <= (byte)'9', ..] => ExportKind(line),
        _ when line.StartsWith("SENT:"u8) => LineKind.Sentence,
        _ when line.StartsWith("SKIP:"u8) => LineKind.Skip,
        _ when line.StartsWith("NOTE:"u8) || line.StartsWith("WARNING:"u8) || line.StartsWith("ERROR:"u8) =>
            LineKind.Note,
        _ => LineKind.Other,
    };

    /// <summary>The text up to the first line break.</summary>
    public static ReadOnlySpan<byte> First(ReadOnlySpan<byte> text) =>
        text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? text[..end] : text;

    /// <summary>
    /// Without the blanks at its start, among which are an export's form feeds and the byte-order marks of files that
    /// were joined.
    /// </summary>
    public static ReadOnlySpan<byte> Unindented(ReadOnlySpan<byte> text)
    {
        while (true)
        {
            if (text is [<= (byte)' ', ..]) text = text[1..];
            else if (text.StartsWith("\uFEFF"u8)) text = text[3..];
            else if (text.StartsWith("\u00A0"u8)) text = text[2..];
            else return text;
        }
    }

    /// <summary>What follows <c>SENT:</c> or <c>SKIP:</c>.</summary>
    public static ItemLabel ReadSentence(ReadOnlySpan<byte> line) => new(Sentence: Text(line["SENT:".Length..]));

    public static ItemLabel ReadExportItem(ReadOnlySpan<byte> line)
    {
        string id = Text(line[1..line.IndexOf((byte)']')]);
        int open = line.IndexOf((byte)'`');
        if (open < 0) return new(id);
        // The item's comment may follow in brackets, with apostrophes of its own.
        int comment = line.TrimEnd(" \t"u8) is [.., (byte)']'] ? line.LastIndexOf("' ["u8) : -1;
        int close = comment > open ? comment : line.LastIndexOf((byte)'\'');
        return new(id, Sentence: Text(close > open ? line[(open + 1)..close] : line[(open + 1)..]));
    }

    public static ItemLabel ReadExportResult(ReadOnlySpan<byte> line)
    {
        int colon = line.IndexOf((byte)':');
        return new(Text(line[1..colon]), Text(line[(colon + 1)..line.IndexOf((byte)']')]));
    }

    public static ItemLabel ReadMetadata(ReadOnlySpan<byte> line)
    {
        var label = new ItemLabel();
        foreach (string field in (" " + Text(line[1..])).Replace("\t::", " ::").Split(" ::"))
        {
            if (field.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) is not [var key, var value]) continue;
            if (key == "id") label = label with { Id = value };
            if (key == "snt") label = label with { Sentence = value };
        }
        return label;
    }

    private static string Text(ReadOnlySpan<byte> text) => SourceText.Decode(text.Trim(" \t"u8));

    private static LineKind ExportKind(ReadOnlySpan<byte> line)
    {
        int close = line[1..].IndexOfAnyExcept("0123456789:"u8) + 1;
        if (close == 0 || line[close] != ']') return LineKind.Other;
        var rest = First(line[(close + 1)..]).TrimStart(" \t"u8);
        if (!line[..close].Contains((byte)':'))
            return rest is [(byte)'(', ..] && rest.IndexOf("of"u8) is > 0 and < 12
                ? LineKind.ExportItem
                : LineKind.Other;
        return rest.StartsWith("(active"u8) || rest.StartsWith("(inactive"u8) ? LineKind.ExportResult : LineKind.Other;
    }
}
