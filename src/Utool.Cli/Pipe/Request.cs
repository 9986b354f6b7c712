using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Utool.Cli.Pipe;

/// <summary>One line of input. A null counts as absent, and a value of the wrong type is an error.</summary>
internal sealed class Request
{
    private readonly Dictionary<string, JsonElement> values = [];

    private Request(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object) throw Error("a request is a JSON object");
        foreach (var member in root.EnumerateObject())
        {
            if (member.Value.ValueKind != JsonValueKind.Null) values[Decode("a key", () => member.Name)] = member.Value;
        }
    }

    /// <summary>The keys that have a value.</summary>
    public IEnumerable<string> Keys => values.Keys;

    public JsonElement? this[string key] => values.TryGetValue(key, out var value) ? value : null;

    public static Request Parse(ReadOnlySpan<byte> line)
    {
        if (line.StartsWith(Encoding.UTF8.Preamble)) line = line[Encoding.UTF8.Preamble.Length..];
        if (!Utf8.IsValid(line)) throw Error("the request is not UTF-8");
        try
        {
            return new(JsonElement.Parse(line));
        }
        catch (JsonException error)
        {
            throw Error($"the request is not one JSON object on one line: see byte {error.BytePositionInLine + 1}");
        }
    }

    public static UtoolException Error(string reason) => new(ErrorCodes.BadRequest, reason);

    public string? Text(string key) => this[key] is { } value ? TextOf(key, value) : null;

    public bool Flag(string key) => this[key]?.ValueKind switch
    {
        null or JsonValueKind.False => false,
        JsonValueKind.True => true,
        _ => throw Error($"{key} must be true or false"),
    };

    /// <summary>A number as it is written. It may stand in a string, since many languages round large ones.</summary>
    public string? Digits(string key) =>
        this[key] is { ValueKind: JsonValueKind.Number } number ? number.GetRawText() : Text(key);

    public T? Number<T>(string key, T least)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        if (Digits(key) is not { } digits) return null;
        if (T.TryParse(digits, NumberStyles.None, null, out var number) && number >= least) return number;
        throw new UtoolException(ErrorCodes.BadOption, $"{key} must be a whole number from {least} to {T.MaxValue}");
    }

    public TimeSpan? Seconds(string key)
    {
        const double Longest = 1_000_000;
        if (Digits(key) is not { } digits) return null;
        bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (isNumber && seconds > 0) return TimeSpan.FromSeconds(Math.Min(seconds, Longest));
        throw new UtoolException(ErrorCodes.BadOption, $"{key} must be a number of seconds above 0");
    }

    public byte[]? Bytes(string key)
    {
        if (Text(key) is not { } text) return null;
        try
        {
            return Convert.FromBase64String(text);
        }
        catch (FormatException)
        {
            throw Error($"{key} must be in Base64");
        }
    }

    public List<string>? Texts(string key) =>
        this[key] is { } list ? [.. Items(key, list).Select(item => TextOf($"each of {key}", item))] : null;

    public List<long> Handles(string key)
    {
        long HandleOf(JsonElement item) =>
            item.ValueKind == JsonValueKind.Number && item.TryGetInt64(out long handle)
                ? handle
                : throw Error($"{key} must be a list of handles");
        return this[key] is { } list ? [.. Items(key, list).Select(HandleOf)] : [];
    }

    public List<ScopePair> Pairs(string key)
    {
        ScopePair PairOf(JsonElement item) =>
            item.ValueKind == JsonValueKind.Array && item.GetArrayLength() == 2
                ? new(TextOf("a node's name", item[0]), TextOf("a node's name", item[1]))
                : throw Error($"{key} must be a list of pairs");
        return this[key] is { } list ? [.. Items(key, list).Select(PairOf)] : [];
    }

    private static JsonElement.ArrayEnumerator Items(string key, JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : throw Error($"{key} must be a list");

    private static string TextOf(string what, JsonElement value) =>
        value.ValueKind == JsonValueKind.String
            ? Decode(what, () => value.GetString()!)
            : throw Error($"{what} must be a string");

    private static string Decode(string what, Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error($"{what} holds half of a surrogate pair");
        }
    }
}
