using Utool.Codecs.Mrs.Json;
using Utool.Text;

namespace Utool.Codecs.Trees;

/// <summary>Writes readings for programs: one JSON tree to a line.</summary>
internal sealed class JsonTreeOutput() : OutputCodec("json", [".jsonl"])
{
    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new TreeWriter(usr.Skeleton, node =>
    {
        var graph = usr.Skeleton;
        var json = new TextBuffer()
            .Append("{\"handle\":")
            .AppendJson(graph.NameOf(node))
            .Append(",\"label\":")
            .AppendJson(graph.LabelOf(node)!);
        if (usr.Mrs is { } mrs)
        {
            json.Append(",\"predications\":").AppendJsonArray(mrs.PredicationsAt(node), predication =>
                MrsJsonOutput.WritePredication(predication, json, variable => json.AppendJson(variable.Name)));
        }
        json.Append(",\"arguments\":")
            .AppendJsonArray(graph.ChildrenOf(node).ToArray().Select(graph.NameOf))
            .Append(",\"children\":[");
        return TreeWriter.Brackets(json.ToString(), graph.ChildrenOf(node).Length, ",", "]}");
    });
}
