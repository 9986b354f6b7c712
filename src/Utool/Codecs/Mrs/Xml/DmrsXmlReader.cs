using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>Reads DMRX.</summary>
internal sealed class DmrsXmlReader() : XmlItems("dmrs-xml", [".dmrs.xml"], "dmrs")
{
    protected override MrsStructure ReadMrs(XmlTree item)
    {
        var dmrs = new Dmrs
        {
            Top = item["top"],
            Index = item["index"],
            Span = ReadSpan(item),
            Surface = item["surface"],
        };
        foreach (var node in item.All("node"))
        {
            Property[] info =
            [
                .. (node.Child("sortinfo")?.Attributes ?? []).Select(property =>
                    property with
                    {
                        Name = property.Name.ToUpperInvariant(),
                    }),
            ];
            dmrs.Add(
                Dmrs.Node.WithSortInfo(
                    node.Required("nodeid"), ReadPredicate(node), info, node["carg"], ReadSpan(node), node["surface"]));
        }
        foreach (var link in item.All("link"))
        {
            dmrs.AddLink(
                link.Required("from"),
                link.Required("to"),
                link.Child("rargname")?.Text.Trim(),
                link.RequiredChild("post").Text.Trim());
        }
        return dmrs.ToMrs();
    }
}
