using System.Text.Json;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>
/// The key "lnk". The format knows only character spans, and PyDelphin demands "from" and "to". So another kind of
/// link stands beside a span of nowhere: <c>{"from":-1,"to":-1,"tokens":[1,2]}</c>.
/// </summary>
internal static class JsonLnk
{
    public static CharacterSpan? ReadSpan(JsonTree owner, out Lnk? other)
    {
        other = null;
        if (owner["lnk"] is not { } link || (other = ReadOther(link)) is not null) return null;
        return link["from"] is { } from && link["to"] is { } to ? new(from.Number, to.Number) : null;
    }

    public static void Write(CharacterSpan? span, Lnk? other, Utf8JsonWriter json)
    {
        if (span is null && other is null) return;
        json.WriteStartObject("lnk");
        json.WriteNumber("from", span?.From ?? -1);
        json.WriteNumber("to", span?.To ?? -1);
        if (other is { Kind: LnkKind.Edge })
        {
            json.WriteNumber("edge", other.Numbers[0]);
        }
        else if (other is not null)
        {
            json.WriteStartArray(other.Kind == LnkKind.Tokens ? "tokens" : "vertices");
            foreach (int number in other.Numbers) json.WriteNumberValue(number);
            json.WriteEndArray();
        }
        json.WriteEndObject();
    }

    private static Lnk? ReadOther(JsonTree link)
    {
        if (link["edge"] is { } edge) return new(LnkKind.Edge, [edge.Number]);
        if (link["vertices"]?.Items is [var from, var to]) return new(LnkKind.Vertices, [from.Number, to.Number]);
        if (link["tokens"]?.Items is not [_, ..] tokens) return null;
        return new(LnkKind.Tokens, [.. tokens.Select(token => token.Number)]);
    }
}
