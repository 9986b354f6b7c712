using Utool.Text;

namespace Utool.Codecs.Dot;

/// <summary>Writes a graph for Graphviz.</summary>
internal sealed class DotOutput()
    : OutputCodec("domgraph-dot", [".dg.dot"], new CodecOption("enforceEdgeOrder", "false", "true"))
{
    public override bool HoldsMany => false;

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new Writer(options["enforceEdgeOrder"] == "true");

    private sealed class Writer(bool keepsOrder) : GraphWriter
    {
        public override void Write(DominanceGraph graph, TextBuffer text)
        {
            string Name(int node) => Escaping.Quote(graph.NameOf(node));
            text.Append("digraph domgraph {\n  edge [arrowhead=none];\n");
            for (int node = 0; node < graph.NodeCount; node++)
            {
                // Graphviz reads character entities in labels.
                string look = graph.LabelOf(node) is { } label
                    ? $"shape=plaintext, label={Escaping.Quote(label.Replace("&", "&amp;"))}"
                    : "shape=point, label=\"\"";
                text.Append(
                    $"  {Name(node)} [{look}{(keepsOrder && graph.ChildrenOf(node).Length > 1 ? ", ordering=out" : "")}];\n"
                );
            }
            for (int node = 0; node < graph.NodeCount; node++)
            {
                foreach (int child in graph.ChildrenOf(node)) text.Append($"  {Name(node)} -> {Name(child)};\n");
            }
            foreach (var (from, to) in graph.DominanceEdges)
                text.Append($"  {Name(from)} -> {Name(to)} [style=dotted];\n");
            text.Append("}");
        }
    }
}
