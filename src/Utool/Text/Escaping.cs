using System.Text;

namespace Utool.Text;

/// <summary>Keeps users' text as text in the languages that we write.</summary>
internal static class Escaping
{
    private static readonly string[] OzKeywords = (
        "andthen at attr case catch choice class cond declare define dis div do else elsecase elseif elseof end export fail false "
        + "feat finally for from fun functor if import in local lock meth mod not of or orelse prepare proc prop raise require self "
        + "skip then thread true try unit").Split(' ');

    /// <summary>A Prolog atom on one line.</summary>
    public static string PrologAtom(string text) => IsPlainAtom(text) ? text : Quote(text, '\'');

    /// <summary>An Oz atom on one line.</summary>
    public static string OzAtom(string text) =>
        IsPlainAtom(text) && !OzKeywords.Contains(text) ? text : Quote(text, '\'');

    /// <summary>An Oz atom that our reader reads back, for which a backslash escapes only quotes and itself.</summary>
    public static string ReadableOzAtom(string text) => OzAtom(text) == text ? text : Verbatim(text, '\'');

    /// <summary>In quotes, with a backslash before quotes and backslashes, and all else as it is.</summary>
    public static string Verbatim(string text, char quote) =>
        $"{quote}{text.Replace("\\", "\\\\").Replace($"{quote}", $"\\{quote}")}{quote}";

    /// <summary>In quotes and on one line, as C, Java and their kin write it.</summary>
    public static string Quote(string text, char quote = '"') =>
        Verbatim(text, quote).Replace("\n", "\\n").Replace("\r", "\\r");

    public static bool IsXmlText(string text) => !text.Any(IsBannedInXml);

    /// <summary>For content and for attributes in either kind of quotes. What XML cannot hold becomes U+FFFD.</summary>
    public static string Xml(string text) => new TextBuffer().AppendXml(Encoding.UTF8.GetBytes(text)).ToString();

    public static TextBuffer AppendXml(this TextBuffer xml, ReadOnlySpan<byte> utf8)
    {
        int start = 0;
        for (int i = 0; i < utf8.Length; i++)
        {
            if (utf8[i] is > (byte)'>' and not 0xEF or >= (byte)'(' and < (byte)'<' or (byte)' ') continue;
            bool isNonCharacter = utf8[i..] is [0xEF, 0xBF, 0xBE or 0xBF, ..];
            var escape = utf8[i] switch
            {
                (byte)'&' => "&amp;"u8,
                (byte)'<' => "&lt;"u8,
                (byte)'>' => "&gt;"u8,
                (byte)'\'' => "&apos;"u8,
                (byte)'"' => "&quot;"u8,
                (byte)'\n' => "&#10;"u8,
                (byte)'\r' => "&#13;"u8,
                (byte)'\t' => "&#9;"u8,
                var other => other < ' ' || isNonCharacter ? "\uFFFD"u8 : default,
            };
            if (escape.IsEmpty) continue;
            xml.Append(utf8[start..i]).Append(escape);
            start = (i += isNonCharacter ? 2 : 0) + 1;
        }
        return xml.Append(utf8[start..]);
    }

    public static TextBuffer AppendJson(this TextBuffer json, string text) =>
        json.AppendJson(Encoding.UTF8.GetBytes(text));

    /// <summary>Appends a JSON string. Letters outside ASCII stay readable.</summary>
    public static TextBuffer AppendJson(this TextBuffer json, ReadOnlySpan<byte> utf8)
    {
        json.Append("\""u8);
        int start = 0;
        for (int i = 0; i < utf8.Length; i++)
        {
            if (utf8[i] is >= (byte)' ' and not ((byte)'"' or (byte)'\\')) continue;
            json.Append(utf8[start..i])
                .Append(
                    utf8[i] switch
                    {
                        (byte)'"' => "\\\"",
                        (byte)'\\' => "\\\\",
                        (byte)'\n' => "\\n",
                        var other => $"\\u{other:x4}",
                    });
            start = i + 1;
        }
        return json.Append(utf8[start..]).Append("\""u8);
    }

    public static TextBuffer AppendJsonArray(this TextBuffer json, IEnumerable<string> texts) =>
        json.AppendJsonArray(texts, text => json.AppendJson(text));

    public static TextBuffer AppendJsonArray<T>(this TextBuffer json, IEnumerable<T> items, Action<T> append) =>
        json.AppendList("[", items, ",", append, "]");

    public static TextBuffer AppendList<T>(
        this TextBuffer text, string open, IEnumerable<T> items, string separator, Action<T> append, string close)
    {
        text.Append(open);
        bool first = true;
        foreach (var item in items)
        {
            if (!first) text.Append(separator);
            append(item);
            first = false;
        }
        return text.Append(close);
    }

    private static bool IsBannedInXml(char c) => c is < ' ' and not ('\t' or '\n' or '\r') or '\uFFFE' or '\uFFFF';

    private static bool IsPlainAtom(string text)
    {
        foreach (char c in text)
        {
            if (!char.IsAsciiLetterOrDigit(c) && c != '_') return false;
        }
        return text.Length > 0 && char.IsAsciiLetterLower(text[0]);
    }
}
