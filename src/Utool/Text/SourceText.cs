using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Utool.Text;

/// <summary>Turns text as people save it into UTF-8, and finds places in it.</summary>
internal static class SourceText
{
    /// <summary>
    /// A superset of Latin-1's printable characters, and what Western Windows editors mean by "ANSI".
    /// </summary>
    private static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// Goes by the byte-order mark, the pattern of zero bytes, the XML declaration, and then what is valid.
    /// </summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> saved)
    {
        if (WideEncoding(saved.Span) is { } wide) saved = Encoding.Convert(wide, Encoding.UTF8, saved.ToArray());
        if (saved.Span.StartsWith("\uFEFF"u8)) saved = saved[3..];
        return TerminalCodes.Without(Repair(saved, null));
    }

    /// <summary>
    /// Leaves valid UTF-8 as it is, and reads anything else in the given or declared code page, or else as
    /// <see cref="Decode"/> does.
    /// </summary>
    public static ReadOnlyMemory<byte> Repair(ReadOnlyMemory<byte> text, Encoding? legacy)
    {
        if (Utf8.IsValid(text.Span)) return text;
        legacy ??= DeclaredEncoding(text.Span);
        return Encoding.UTF8.GetBytes(legacy?.GetString(text.Span) ?? Decode(text.Span));
    }

    /// <summary>
    /// A text in UTF-8 or else in the Western code page. Where most letters outside ASCII are UTF-8, the others were
    /// pasted in, and only they are read in that code page.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text)) return Encoding.UTF8.GetString(text);
        var western = Western;
        var mixed = new StringBuilder(text.Length);
        int leadOfUtf8 = 0;
        for (var rest = text; !rest.IsEmpty;)
        {
            bool isUtf8 = Rune.DecodeFromUtf8(rest, out var letter, out int length) == OperationStatus.Done;
            if (!isUtf8) mixed.Append(western.GetString(rest[..length]));
            else if (letter.IsBmp) mixed.Append((char)letter.Value);
            else mixed.Append(letter.ToString());
            if (!letter.IsAscii) leadOfUtf8 += isUtf8 ? 1 : -1;
            rest = rest[length..];
        }
        return leadOfUtf8 > 0 ? mixed.ToString() : western.GetString(text);
    }

    /// <summary>
    /// UTF-16 or UTF-32, if the first four bytes say so. All our formats start with an ASCII character.
    /// </summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>The code page that an XML declaration names, unless it is a form of Unicode or unknown.</summary>
    public static Encoding? DeclaredEncoding(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(" \t\r\n"u8);
        if (!text.StartsWith("<?xml"u8) || text.IndexOf("?>"u8) is not (> 0 and var end)) return null;
        if (text[..end].IndexOf("encoding"u8) is not (> 0 and var start)) return null;
        var value = text[(start + 8)..end].TrimStart(" =\"'"u8);
        string name = Encoding.ASCII.GetString(value[..Math.Max(0, value.IndexOfAny("\"'"u8))]).ToLowerInvariant();
        return name is "iso-8859-1" or "latin1" or "latin-1"
            ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>The line and the column, in characters, both from 1.</summary>
    public static (int Line, int Column) PlaceOf(ReadOnlySpan<byte> text, int position)
    {
        var before = text[..Math.Min(position, text.Length)];
        int line = 1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        return (line, 1 + Encoding.UTF8.GetCharCount(before[(before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..]));
    }

    public static UtoolException Error(
        ReadOnlySpan<byte> text, int position, string reason, int code = ErrorCodes.Syntax)
    {
        var (line, column) = PlaceOf(text, position);
        return new(code, reason, line, column);
    }
}
