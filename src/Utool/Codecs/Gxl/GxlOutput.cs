using Utool.Text;

namespace Utool.Codecs.Gxl;

/// <summary>Writes what <see cref="GxlReader"/> reads.</summary>
internal sealed class GxlOutput() : OutputCodec("domgraph-gxl", [".dg.xml"])
{
    public override Framing Framing => new()
    {
        Header = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gxl xmlns:xlink=\"http://www.w3.org/1999/xlink\">\n",
        Footer = "</gxl>\n",
    };

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer(usr);

    private static string Escape(string text) =>
        Escaping.IsXmlText(text)
            ? Escaping.Xml(text)
            : throw new UtoolException(
                ErrorCodes.CannotWrite,
                $"XML cannot hold the control character in {new TextBuffer().AppendJson(text)}");

    private sealed class Writer : EdgeListWriter
    {
        private readonly byte[] fragments;
        private readonly int treeEdges;

        public Writer(Usr usr)
            : base(usr, Escape)
        {
            var graph = usr.Skeleton;
            var text = new TextBuffer().Append(
                "  <graph id=\"utool-graph\" edgeids=\"true\" hypergraph=\"false\" edgemode=\"directed\">\n");
            for (int node = 0; node < graph.NodeCount; node++)
            {
                string type = graph.IsHole(node) ? "hole" : graph.ChildrenOf(node).IsEmpty ? "leaf" : "root";
                text.Append("    <node id=\"")
                    .Append(Names[node])
                    .Append($"\">\n      <type xlink:href=\"{type}\" />\n");
                if (graph.LabelOf(node) is { } label)
                    text.Append($"      <attr name=\"label\"><string>{Escape(label)}</string></attr>\n");
                text.Append("    </node>\n");
                foreach (int child in graph.ChildrenOf(node)) WriteEdge(new(node, child), "solid"u8, treeEdges++, text);
            }
            fragments = text.Take();
        }

        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append(fragments);
            for (int i = 0; i < edges.Length; i++) WriteEdge(edges[i], "dominance"u8, treeEdges + i, text);
            text.Append("  </graph>"u8);
        }

        private void WriteEdge(DominanceEdge edge, ReadOnlySpan<byte> type, int number, TextBuffer text) =>
            text.Append("    <edge from=\""u8)
                .Append(Names[edge.From])
                .Append("\" to=\""u8)
                .Append(Names[edge.To])
                .Append("\" id=\"edge"u8)
                .Append(number)
                .Append("\">\n      <type xlink:href=\""u8)
                .Append(type)
                .Append("\" />\n    </edge>\n"u8);
    }
}
