using System.Text;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>The JSON formats: one object per MRS, alone, in a list, or one after another.</summary>
/// <param name="name">The codec's name.</param>
/// <param name="extension">The ending of its files.</param>
/// <param name="key">A key that only this format has, in its quotes.</param>
internal abstract class JsonItems(string name, string extension, string key) : MrsReader(name, [extension])
{
    private static readonly string[] FirstKeys =
    [
        "\"top\"",
        "\"index\"",
        "\"relations\"",
        "\"nodes\"",
        "\"links\"",
        "\"constraints\"",
    ];

    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        utf8.TrimStart("[ \t\r\n"u8) is [(byte)'{', ..]
        && Encoding.UTF8.GetString(utf8).Contains(key, StringComparison.OrdinalIgnoreCase);

    /// <summary>At most two, which is enough to refuse them: a corpus comes cut into single items.</summary>
    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        var items = new List<MrsItem>();
        try
        {
            for (int position = 0; items.Count < 2 && JsonTree.ReadNext(source.Utf8, ref position) is { } value;)
            {
                var objects = value.IsArray ? value.Items : [value];
                items.AddRange(objects.Take(2).Select(item => Attempt(() => ReadMrs(item, source))));
            }
        }
        catch (UtoolException error)
        {
            items.Add(new(null, error));
        }
        return items;
    }

    /// <summary>Cuts out one object, so that a list is never held whole.</summary>
    public override Cut? FindCut(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        int start = buffered.IndexOfAnyExcept("[], \t\n"u8), depth = 0;
        if (start < 0) return null;
        bool inString = false;
        for (int i = start; i < buffered.Length; i++)
        {
            byte next = buffered[i];
            // A broken item ends where a line starts the next, or where a string would run over a line.
            if (next == '\n' && (inString || depth == 0 || StartsItem(buffered[(i + 1)..]))) return new(start, i);
            if (inString && next == '\\' && buffered[(i + 1)..] is not [(byte)'\n', ..]) i++;
            else if (next == '"') inString = !inString;
            else if (!inString && next == '{') depth++;
            else if (!inString && next == '}' && --depth <= 0) return new(start, i + 1);
        }
        return atEnd ? new(start, buffered.Length) : null;
    }

    protected static CharacterSpan? ReadSpan(JsonTree owner) =>
        owner["lnk"] is { } link && link["from"] is { } from && link["to"] is { } to
            ? new(from.Number, to.Number)
            : null;

    protected static VariableProperty[] ReadProperties(JsonTree? properties) =>
        [
            .. (properties?.Members ?? []).Select(member => new VariableProperty(
                member.Key.ToUpperInvariant(),
                member.Value.Text)),
        ];

    protected abstract MrsStructure ReadMrs(JsonTree item, SourceMap source);

    private static bool StartsItem(ReadOnlySpan<byte> line)
    {
        if (line.TrimStart(" \t"u8) is not [(byte)'{', .. var rest]) return false;
        rest = rest.TrimStart(" \t\n"u8);
        foreach (string first in FirstKeys)
        {
            if (rest.Length >= first.Length && Ascii.EqualsIgnoreCase(rest[..first.Length], first)) return true;
        }
        return false;
    }
}
