using System.Text;
using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>The JSON formats: one object per MRS, alone, in a list, or one after another.</summary>
/// <param name="name">The codec's name.</param>
/// <param name="extension">The ending of its files.</param>
/// <param name="key">A key that only this format has, in its quotes.</param>
internal abstract class JsonItems(string name, string extension, string key) : MrsReader(name, [extension])
{
    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        utf8.TrimStart("[ \t\r\n"u8) is [(byte)'{', ..]
        && Encoding.UTF8.GetString(utf8).Contains(key, StringComparison.OrdinalIgnoreCase);

    public override Cutter CreateCutter() => new JsonCutter();

    /// <summary>At most two, which is enough to refuse them: a corpus comes cut into single items.</summary>
    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        var items = new List<MrsItem>();
        try
        {
            for (int position = 0; JsonTree.ReadNext(source.Utf8, ref position) is { } value;)
            {
                var objects = value.IsArray ? value.Items : [value];
                items.AddRange(objects.Take(2 - items.Count).Select(item => Attempt(() => ReadMrs(item, source))));
            }
        }
        catch (UtoolException error)
        {
            return [new(null, error)];
        }
        // What is left of one broken item may be several values.
        return items is [{ Error: not null } broken, _, ..] ? [broken] : items;
    }

    /// <summary>The predicate of a predication or a node: a string, or its lemma, pos and sense.</summary>
    protected static string ReadPredicate(JsonTree owner)
    {
        var predicate = owner.Required("predicate");
        if (!predicate.IsObject) return predicate.Text;
        return Predication.Compose(predicate.Required("lemma").Text, predicate["pos"]?.Text, predicate["sense"]?.Text);
    }

    protected abstract MrsStructure ReadMrs(JsonTree item, SourceMap source);
}
