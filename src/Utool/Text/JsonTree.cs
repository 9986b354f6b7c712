using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Utool.Text;

/// <summary>
/// A JSON value that can name its place in the text when it is not what was expected. Keys match in any letter case.
/// </summary>
internal readonly struct JsonTree(JsonElement element, ReadOnlyMemory<byte> source)
{
    public bool IsArray => element.ValueKind == JsonValueKind.Array;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    /// <summary>Where it starts in the text.</summary>
    public int Offset
    {
        get
        {
            source.Span.Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
            return offset;
        }
    }

    public int EndOffset => Offset + JsonMarshal.GetRawUtf8Value(element).Length;

    /// <summary>A string, or a number or truth value as it is written.</summary>
    public string Text
    {
        get
        {
            if (element.ValueKind is JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null)
                throw Error("expected a string");
            var value = element;
            return Decoded(value.ValueKind == JsonValueKind.String ? () => value.GetString()! : value.GetRawText);
        }
    }

    /// <summary>An id or a keyword, without blanks around it. A data frame writes the id 3 as 3.0.</summary>
    public string Name =>
        element.ValueKind == JsonValueKind.Number && Text is [.. var whole, '.', '0'] ? whole : Text.Trim();

    public int Number =>
        int.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Error("expected a whole number");

    public List<JsonTree> Items
    {
        get
        {
            if (!IsArray) throw Error("expected a list");
            var items = new List<JsonTree>();
            foreach (var item in element.EnumerateArray()) items.Add(new(item, source));
            return items;
        }
    }

    /// <summary>Without those whose value is null.</summary>
    public List<(string Key, JsonTree Value)> Members
    {
        get
        {
            if (!IsObject) throw Error("expected an object");
            var members = new List<(string, JsonTree)>();
            foreach (var member in element.EnumerateObject())
            {
                if (member.Value.ValueKind != JsonValueKind.Null)
                    members.Add((Decoded(() => member.Name), new(member.Value, source)));
            }
            return members;
        }
    }

    /// <summary>Null if the key is missing or its value is null.</summary>
    public JsonTree? this[string key]
    {
        get
        {
            if (!IsObject) throw Error("expected an object");
            foreach (var member in element.EnumerateObject())
            {
                if (
                    member.Value.ValueKind != JsonValueKind.Null
                    && Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(member), key))
                {
                    return new(member.Value, source);
                }
            }
            return null;
        }
    }

    /// <summary>
    /// Reads the value that starts at or after <paramref name="position"/>, and moves past it. Null at the end.
    /// </summary>
    public static JsonTree? ReadNext(ReadOnlyMemory<byte> source, ref int position)
    {
        var scanner = new Scanner(source.Span, Comments.None) { Position = position };
        if (scanner.AtEnd()) return null;
        int start = scanner.Position;
        var reader = new Utf8JsonReader(
            source.Span[start..], new JsonReaderOptions { MaxDepth = Limits.Depth + 2, AllowTrailingCommas = true });
        try
        {
            do
            {
                reader.Read();
                scanner.Position = start + (int)reader.TokenStartIndex;
                scanner.CheckDepth(reader.CurrentDepth, Limits.Depth);
            } while (
                reader.CurrentDepth > 0 || reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray);
        }
        catch (JsonException error)
        {
            int at = start;
            for (long line = 0; line < error.LineNumber; line++) at += source.Span[at..].IndexOf((byte)'\n') + 1;
            string reason = error.Message.Split(" LineNumber:")[0].TrimEnd('.');
            throw scanner.ErrorAt(at + (int)(error.BytePositionInLine ?? 0), $"malformed JSON: {reason}");
        }
        position = start + (int)reader.BytesConsumed;
        // The document is left to the collector, since its elements are read after this returns.
        return new(
            JsonDocument
                .Parse(source[start..position], new() { MaxDepth = Limits.Depth + 2, AllowTrailingCommas = true })
                .RootElement,
            source);
    }

    public JsonTree Required(string key) => this[key] ?? throw Error($"expected the key \"{key}\" in this object");

    public UtoolException Error(string reason) => SourceText.Error(source.Span, Offset, reason);

    private string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error("expected text, but found half of a surrogate pair");
        }
    }
}
