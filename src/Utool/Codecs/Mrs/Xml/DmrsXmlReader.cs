using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>Reads DMRX.</summary>
internal sealed class DmrsXmlReader() : XmlItems("dmrs-xml", [".dmrs.xml"], "dmrs")
{
    protected override MrsStructure ReadMrs(XmlTree item, SourceMap source)
    {
        var dmrs = new Dmrs(source)
        {
            Top = item["top"],
            TopOffset = source.OffsetOf(item.Place),
            Index = item["index"],
            Span = ReadSpan(item),
            Surface = item["surface"],
            Identifier = item["ident"],
        };
        foreach (var node in item.All("node")) dmrs.Add(ReadNode(node, source));
        foreach (var link in item.All("link"))
        {
            string? role = link.Child("rargname")?.Text.Trim();
            string post = link.RequiredChild("post").Text.Trim();
            dmrs.AddLink(link.Required("from"), link.Required("to"), role, post, PlaceOf(link, source));
        }
        return dmrs.ToMrs();
    }

    private static DmrsNode ReadNode(XmlTree element, SourceMap source)
    {
        var node = new DmrsNode(element.Required("nodeid"), ReadPredicate(element))
        {
            Place = PlaceOf(element, source),
            Constant = element["carg"],
            Span = ReadSpan(element),
            Surface = element["surface"],
            Base = element["base"],
        };
        foreach (var (name, value) in element.Child("sortinfo")?.Attributes ?? []) node.AddProperty(name, value);
        return node;
    }
}
