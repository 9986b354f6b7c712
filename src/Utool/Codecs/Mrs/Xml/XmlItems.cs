using System.Text;
using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>The XML formats: one element per MRS, alone or in a list.</summary>
internal abstract class XmlItems(string name, string[] extensions, string element, bool isClassic = false)
    : MrsReader(name, extensions, isClassic)
{
    /// <summary>Whether the first element has this name.</summary>
    public static bool HasRoot(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) => XmlCutter.HasRoot(text, name);

    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        HasRoot(utf8, Encoding.UTF8.GetBytes(element)) || HasRoot(utf8, Encoding.UTF8.GetBytes(element + "-list"));

    public override Cutter CreateCutter() => new XmlCutter(element);

    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        try
        {
            var root = XmlTree.Parse(source.Utf8.Span).Expect(element, element + "-list");
            var items = root.Is(element) ? [root] : root.Children;
            return items.Select(item => Attempt(() => ReadMrs(item.Expect(element), source)));
        }
        catch (UtoolException error)
        {
            // Elements that follow one another without a list around them are several MRSs all the same.
            return [new(null, HoldsSeveral(source.Utf8.Span) ? Several() : error)];
        }
    }

    protected static CharacterSpan? ReadSpan(XmlTree owner) =>
        int.TryParse(owner["cfrom"], out int from) && int.TryParse(owner["cto"], out int to) && (from, to) != (-1, -1)
            ? new(from, to)
            : null;

    /// <summary>The offsets of an element's text.</summary>
    protected static Range PlaceOf(XmlTree element, SourceMap source)
    {
        int lastTag = source.OffsetOf(element.LastTag);
        int end = lastTag + source.Utf8.Span[lastTag..].IndexOf((byte)'>') + 1;
        return source.OffsetOf(element.Place)..end;
    }

    protected static string ReadPredicate(XmlTree owner)
    {
        var predicate = owner.RequiredChild("pred", "spred", "gpred", "realpred");
        if (predicate.Is("realpred"))
            return Predication.Compose(predicate.Required("lemma"), predicate["pos"], predicate["sense"]);
        string text = predicate.Text.Trim();
        return text is ['"', .. var quoted, '"'] ? quoted : text;
    }

    protected abstract MrsStructure ReadMrs(XmlTree item, SourceMap source);

    private bool HoldsSeveral(ReadOnlySpan<byte> text)
    {
        var cutter = CreateCutter();
        int items = 0;
        for (; items < 2 && cutter.Next(text, atEnd: true) is { } cut; text = text[cut.End..])
        {
            if (cut.Kind == CutKind.Item) items++;
        }
        return items == 2;
    }
}
