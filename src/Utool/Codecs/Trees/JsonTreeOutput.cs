using Utool.Codecs.Mrs.Json;
using Utool.Text;

namespace Utool.Codecs.Trees;

/// <summary>Writes readings for programs: one JSON tree to a line.</summary>
internal sealed class JsonTreeOutput() : OutputCodec("json", [".jsonl"])
{
    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new TreeWriter(usr.Skeleton, node =>
            TreeWriter.Brackets(UpToChildren(usr, node), usr.Skeleton.ChildrenOf(node).Length, ",", "]}"));

    /// <summary>A node's object, left open where its children go.</summary>
    private static string UpToChildren(Usr usr, int node)
    {
        var graph = usr.Skeleton;
        var text = new TextBuffer();
        using var json = JsonText.WriterInto(text);
        json.WriteStartObject();
        json.WriteString("handle", graph.NameOf(node));
        json.WriteString("label", graph.LabelOf(node));
        if (usr.Mrs is { } mrs)
        {
            var writer = new MrsJsonWriter(json);
            json.WriteStartArray("predications");
            foreach (var predication in mrs.PredicationsAt(node)) writer.Write(predication, predication.Predicate);
            json.WriteEndArray();
        }
        json.WriteStartArray("arguments");
        foreach (int child in graph.ChildrenOf(node)) json.WriteStringValue(graph.NameOf(child));
        json.WriteEndArray();
        json.WriteStartArray("children");
        json.Flush();
        return text.ToString();
    }
}
