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
        };
        foreach (var node in item.All("node"))
        {
            VariableProperty[] info =
            [
                .. (node.Child("sortinfo")?.Attributes ?? []).Select(property =>
                    new VariableProperty(property.Name.ToUpperInvariant(), property.Value)),
            ];
            dmrs.Add(
                Dmrs.Node.WithSortInfo(
                    node.Required("nodeid"), ReadPredicate(node), info, node["carg"], ReadSpan(node), node["surface"]) with
                { Place = source.OffsetOf(node.Place)..EndOf(node, source) });
        }
        foreach (var link in item.All("link"))
        {
            dmrs.AddLink(
                link.Required("from"),
                link.Required("to"),
                link.Child("rargname")?.Text.Trim(),
                link.RequiredChild("post").Text.Trim(),
                source.OffsetOf(link.Place)..EndOf(link, source));
        }
        return dmrs.ToMrs();
    }
}
