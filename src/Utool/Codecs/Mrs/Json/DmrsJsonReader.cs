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
            Top = item["top"]?.Name,
            TopOffset = item["top"]?.Offset,
            Index = item["index"]?.Name,
            Span = JsonLnk.ReadSpan(item, out var lnk),
            Lnk = lnk,
            Surface = item["surface"]?.Text,
            Identifier = item["identifier"]?.Text,
        };
        foreach (var node in item.Required("nodes").Items) dmrs.Add(ReadNode(node));
        foreach (var link in item["links"]?.Items ?? [])
        {
            string from = link.Required("from").Name;
            string to = link.Required("to").Name;
            dmrs.AddLink(from, to, link["rargname"]?.Name, link.Required("post").Name, link.Offset..link.EndOffset);
        }
        return dmrs.ToMrs();
    }

    private static DmrsNode ReadNode(JsonTree json)
    {
        var node = new DmrsNode(json.Required("nodeid").Name, ReadPredicate(json))
        {
            Place = json.Offset..json.EndOffset,
            Constant = json["carg"]?.Text,
            Span = JsonLnk.ReadSpan(json, out var lnk),
            Lnk = lnk,
            Surface = json["surface"]?.Text,
            Base = json["base"]?.Text,
        };
        foreach (var (name, value) in json["sortinfo"]?.Members ?? []) node.AddProperty(name, value.Text);
        return node;
    }
}
