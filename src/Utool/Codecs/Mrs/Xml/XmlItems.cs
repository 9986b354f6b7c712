using System.Text;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>The XML formats: one element per MRS, alone or in a list.</summary>
internal abstract class XmlItems(string name, string[] extensions, string element, bool isClassic = false)
    : MrsReader(name, extensions, isClassic)
{
    /// <summary>Whether the first element has this name.</summary>
    public static bool HasRoot(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text is [(byte)'<', ..] && NextTag(text, 0) is >= 0 and var tag && IsTag(text[(tag + 1)..], name);

    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        HasRoot(utf8, Encoding.UTF8.GetBytes(element)) || HasRoot(utf8, Encoding.UTF8.GetBytes(element + "-list"));

    public override IEnumerable<MrsItem> ReadItems(SourceMap source)
    {
        var utf8 = source.Utf8;
        try
        {
            var root = XmlTree.Parse(utf8.Span).Expect(element, element + "-list");
            return (root.Is(element) ? [root] : root.Children).Select(item =>
                Attempt(() => ReadMrs(item.Expect(element), source)));
        }
        catch (UtoolException error)
        {
            // Elements that follow one another without a list around them are several MRSs all the same.
            bool several =
                FindCut(utf8.Span, atEnd: true) is { } first
                && FindCut(utf8.Span[first.End..], atEnd: true) is not null;
            return [new(null, several ? Several() : error)];
        }
    }

    /// <summary>
    /// Cuts out one element, so that a list is never held whole. A broken one ends where the next starts.
    /// </summary>
    public override Cut? FindCut(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        var name = Encoding.UTF8.GetBytes(element);
        int start = -1;
        for (int tag = NextTag(buffered, 0); tag >= 0; tag = NextTag(buffered, tag + 1))
        {
            var rest = buffered[(tag + 1)..];
            if (IsTag(rest, name))
            {
                if (start >= 0) return new(start, tag);
                start = tag;
            }
            else if (
                start >= 0
                && rest is [(byte)'/', ..]
                && IsTag(rest[1..], name)
                && rest.IndexOf((byte)'>') is >= 0 and var close)
            {
                return new(start, tag + close + 2);
            }
        }
        return atEnd && start >= 0 ? new(start, buffered.Length) : null;
    }

    protected static CharacterSpan? ReadSpan(XmlTree owner) =>
        int.TryParse(owner["cfrom"], out int from) && int.TryParse(owner["cto"], out int to) && (from, to) != (-1, -1)
            ? new(from, to)
            : null;

    protected static int EndOf(XmlTree element, SourceMap source)
    {
        int lastTag = source.OffsetOf(element.LastTag);
        return lastTag + source.Utf8.Span[lastTag..].IndexOf((byte)'>') + 1;
    }

    protected static string ReadPredicate(XmlTree owner)
    {
        var predicate = owner.RequiredChild("pred", "spred", "gpred", "realpred");
        return predicate.Is("realpred")
                ? $"_{predicate.Required("lemma")}{(predicate["pos"] is { } pos ? "_" + pos : "")}{(predicate["sense"] is { } sense ? "_" + sense : "")}"
            : predicate.Text.Trim() is ['"', .. var quoted, '"'] ? quoted
            : predicate.Text.Trim();
    }

    protected abstract MrsStructure ReadMrs(XmlTree item, SourceMap source);

    /// <summary>The next '&lt;' that starts or ends an element, or -1.</summary>
    private static int NextTag(ReadOnlySpan<byte> text, int position)
    {
        while (text[position..].IndexOf((byte)'<') is >= 0 and var offset)
        {
            var rest = text[(position += offset)..];
            if (rest is not [_, (byte)'!' or (byte)'?', ..]) return position;
            int length = rest.IndexOf(
                rest.StartsWith("<!--"u8) ? "-->"u8
                : rest.StartsWith("<![CDATA["u8) ? "]]>"u8
                : ">"u8);
            if (length < 0) break;
            position += length;
        }
        return -1;
    }

    private static bool IsTag(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text.Length > name.Length
        && Ascii.EqualsIgnoreCase(text[..name.Length], name)
        && text[name.Length] is <= (byte)' ' or (byte)'>' or (byte)'/';
}
