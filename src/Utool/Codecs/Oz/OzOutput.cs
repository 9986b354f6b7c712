using Utool.Text;

namespace Utool.Codecs.Oz;

/// <summary>Writes what <see cref="OzReader"/> reads.</summary>
internal sealed class OzOutput() : OutputCodec("domcon-oz", [".clls"])
{
    public override Framing Framing => new() { Open = "[\n", Close = "\n]" };

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer(usr);

    private sealed class Writer : EdgeListWriter
    {
        private readonly byte[] labels;

        public Writer(Usr usr)
            : base(usr, Escaping.ReadableOzAtom)
        {
            var graph = usr.Skeleton;
            var text = new TextBuffer();
            for (int node = 0; node < graph.NodeCount; node++)
            {
                if (graph.LabelOf(node) is not { } label) continue;
                text.Append(text.Length > 0 ? " label(" : "label(")
                    .Append(Names[node])
                    .Append(" ")
                    .Append(Escaping.ReadableOzAtom(label));
                if (!graph.ChildrenOf(node).IsEmpty)
                    text.AppendList(
                        "(", graph.ChildrenOf(node).ToArray(), " ", child => text.Append(Names[child]), ")");
                text.Append(")");
            }
            labels = text.Take();
        }

        public override void Write(DominanceGraph graph, TextBuffer text)
        {
            var named = new bool[graph.NodeCount];
            foreach (var (from, to) in graph.DominanceEdges) named[from] = named[to] = true;
            for (int node = 0; node < graph.NodeCount; node++)
            {
                foreach (int child in graph.ChildrenOf(node)) named[child] = true;
            }
            for (int node = 0; node < graph.NodeCount; node++)
            {
                if (!graph.IsHole(node) || (named[node] && graph.ChildrenOf(node).IsEmpty)) continue;
                throw new UtoolException(
                    ErrorCodes.CannotWrite,
                    $"domcon-oz cannot write {graph.NameOf(node)}, which has no label and {(graph.ChildrenOf(node).IsEmpty ? "no edge" : "has children")}; domgraph-gxl can"
                );
            }
            base.Write(graph, text);
        }

        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append("["u8).Append(labels);
            if (labels.Length > 0 && !edges.IsEmpty) text.Append(" "u8);
            WritePairs(edges, "dom("u8, " "u8, ")"u8, text);
            text.Append("]"u8);
        }
    }
}
