using Utool.Text;

namespace Utool.Codecs.Codegen;

/// <summary>Writes Java methods that build graphs with Java Utool's classes.</summary>
internal sealed class CodegenOutput() : OutputCodec("domgraph-codegen", [".java"])
{
    public override Framing Framing =>
        new()
        {
            Header = "class DomgraphGenerator {\n",
            Separator = "\n\n",
            Footer = "}\n",
        };

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer(usr);

    private sealed class Writer : EdgeListWriter
    {
        private readonly byte[] fragments;
        private long methods;

        public Writer(Usr usr)
            : base(usr, name => Escaping.Quote(name))
        {
            var graph = usr.Skeleton;
            var text = new TextBuffer().Append(
                "(DomGraph graph, NodeLabels labels) {\n        graph.clear();\n        labels.clear();\n\n");
            for (int node = 0; node < graph.NodeCount; node++)
            {
                text.Append("        graph.addNode(")
                    .Append(Names[node])
                    .Append($", new NodeData(NodeType.{(graph.IsHole(node) ? "UNLABELLED" : "LABELLED")}));\n");
                if (graph.LabelOf(node) is { } label)
                    text.Append("        labels.addLabel(")
                        .Append(Names[node])
                        .Append($", {Escaping.Quote(label)});\n");
            }
            text.Append("\n");
            for (int node = 0; node < graph.NodeCount; node++)
            {
                foreach (int child in graph.ChildrenOf(node)) WriteEdge(new(node, child), "TREE"u8, text);
            }
            fragments = text.Take();
        }

        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append("    public void makeGraph"u8).Append(++methods).Append(fragments);
            foreach (var edge in edges) WriteEdge(edge, "DOMINANCE"u8, text);
            text.Append("    }"u8);
        }

        private void WriteEdge(DominanceEdge edge, ReadOnlySpan<byte> type, TextBuffer text) => text
            .Append("        graph.addEdge("u8).Append(Names[edge.From]).Append(", "u8).Append(Names[edge.To])
            .Append(", new EdgeData(EdgeType."u8).Append(type).Append("));\n"u8);
    }
}
