using System.Text;
using System.Text.Unicode;

namespace Utool.Server;

/// <summary>The encoding of a request, in which the client also gets its reply.</summary>
internal sealed class ClientEncoding(Encoding encoding)
{
    /// <summary>ASCII does not say which encoding the client uses, so it is answered in ASCII.</summary>
    public static ClientEncoding Unknown { get; } = new(Encoding.ASCII);

    public static ClientEncoding Of(ReadOnlySpan<byte> request)
    {
        if (Declared(request) is { } declared) return new(declared);
        if (Ascii.IsValid(request) && !request.StartsWith("<?xml"u8)) return Unknown;
        return new(Utf8.IsValid(request) ? Encoding.UTF8 : Encoding.Latin1);
    }

    /// <summary>Null where none is needed: without a declaration, XML is UTF-8.</summary>
    public string? Declaration => encoding == Encoding.UTF8 || encoding == Encoding.ASCII
        ? null
        : $"<?xml version='1.0' encoding='{encoding.WebName}'?>\n";

    public string Decode(ReadOnlySpan<byte> request) => encoding.GetString(request).TrimStart('\uFEFF');

    /// <summary>
    /// All text that is not ASCII stands in attribute values, where a character reference can take its place.
    /// </summary>
    public ReadOnlySpan<byte> Encode(TextBuffer reply)
    {
        if (encoding == Encoding.UTF8 || Ascii.IsValid(reply.Utf8)) return reply.Utf8;
        var safe = new StringBuilder();
        foreach (var rune in reply.ToString().EnumerateRunes())
        {
            string character = rune.ToString();
            bool isEncodable = rune.IsAscii || encoding.GetString(encoding.GetBytes(character)) == character;
            safe.Append(isEncodable ? character : $"&#{rune.Value};");
        }
        return encoding.GetBytes(safe.ToString());
    }

    /// <summary>The code page that an XML declaration names, unless it is a form of Unicode or unknown.</summary>
    private static Encoding? Declared(ReadOnlySpan<byte> request)
    {
        var start = request.TrimStart(" \t\r\n"u8);
        int length = start.StartsWith("<?xml"u8) ? start.IndexOf("?>"u8) : -1;
        if (length < 0) return null;
        string declaration = Encoding.ASCII.GetString(start[..length]);
        string[] words = declaration.Split(" \t\r\n=\"'".ToCharArray(), StringSplitOptions.RemoveEmptyEntries);
        return words.SkipWhile(word => word != "encoding").ElementAtOrDefault(1)?.ToLowerInvariant() switch
        {
            null => null,
            "iso-8859-1" or "latin1" or "latin-1" => Encoding.Latin1,
            var name => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };
    }
}
