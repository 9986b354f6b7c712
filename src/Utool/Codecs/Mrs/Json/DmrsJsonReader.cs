using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Reads DMRS-JSON as PyDelphin writes it.</summary>
internal sealed class DmrsJsonReader() : JsonItems("dmrs-json", ".dmrs.json", "\"nodeid\"")
{
    protected override MrsStructure ReadMrs(JsonTree item, SourceMap source)
    {
        var dmrs = new Dmrs(source)
        {
            Top = item["top"]?.Text,
            TopOffset = item["top"]?.Offset,
            Index = item["index"]?.Text,
            Span = ReadSpan(item),
            Surface = item["surface"]?.Text,
        };
        foreach (var node in item.Required("nodes").Items)
        {
            dmrs.Add(
                Dmrs.Node.WithSortInfo(
                    node.Required("nodeid").Text,
                    node.Required("predicate").Text,
                    ReadProperties(node["sortinfo"]),
                    node["carg"]?.Text,
                    ReadSpan(node),
                    node["surface"]?.Text) with
                { Place = node.Offset..node.EndOffset });
        }
        foreach (var link in item["links"]?.Items ?? [])
        {
            dmrs.AddLink(
                link.Required("from").Text,
                link.Required("to").Text,
                link["rargname"]?.Text,
                link.Required("post").Text,
                link.Offset..link.EndOffset);
        }
        return dmrs.ToMrs();
    }
}
