using Utool.Text;

namespace Utool.Codecs.UDraw;

/// <summary>Writes a graph as a term for uDraw(Graph).</summary>
internal sealed class UDrawOutput()
    : OutputCodec("domgraph-udraw", [".dg.udg"], new CodecOption("pipe", "false", "true"))
{
    public override bool HoldsMany => false;

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new Writer(options["pipe"] == "true");

    private sealed class Writer(bool asCommand) : GraphWriter
    {
        private const int Punctuation = -1;

        /// <summary>A node is written out where it is first met, and referred to after that.</summary>
        public override void Write(DominanceGraph graph, TextBuffer text)
        {
            var nodes = Enumerable.Range(0, graph.NodeCount);
            var dominated = graph.DominanceEdges.ToArray().ToLookup(edge => edge.From, edge => edge.To);
            List<(string Pattern, int Target)> Edges(int node) =>
                [
                    .. graph.ChildrenOf(node).ToArray().Select(child => ("solid", child)),
                    .. dominated[node].Select(lower => ("dotted", lower)),
                ];
            var entered = nodes.SelectMany(Edges).Select(edge => edge.Target).ToHashSet();
            var written = new HashSet<int>();
            var open = new Stack<(string Before, int Node)>();

            text.Append(asCommand ? "graph(new([" : "[");
            foreach (int start in nodes.OrderBy(entered.Contains).Where(node => !written.Contains(node)))
            {
                open.Push((written.Count > 0 ? "," : "", start));
                while (open.TryPop(out var next))
                {
                    text.Append(next.Before);
                    if (next.Node == Punctuation) continue;
                    string name = graph.NameOf(next.Node);
                    if (!written.Add(next.Node))
                    {
                        text.Append($"r({Escaping.Quote(name)})");
                        continue;
                    }
                    string shown = graph.LabelOf(next.Node) is { } label ? $"{name}:{label}" : name;
                    text.Append($"l({Escaping.Quote(name)},n(\"\",[a(\"OBJECT\",{Escaping.Quote(shown)})],[");
                    open.Push(("]))", Punctuation));
                    foreach (var (i, (pattern, target)) in Edges(next.Node).Index().Reverse())
                    {
                        open.Push((")", Punctuation));
                        open.Push(($"{(i > 0 ? "," : "")}e(\"\",[a(\"EDGEPATTERN\",\"{pattern}\")],", target));
                    }
                }
            }
            text.Append(asCommand ? "]))" : "]");
        }
    }
}
