using Utool.Drawing;

namespace Utool.Codecs.Latex;

/// <summary>Writes a solved form in the brackets of the package forest, which lays it out.</summary>
internal static class ForestWriter
{
    /// <summary>The source of deeper trees is indented no further, so that its size stays linear.</summary>
    private const int DeepestIndent = 20;

    public static void Write(Scene scene, TextBuffer text)
    {
        var graph = scene.Graph;
        var dominated = graph.DominanceEdges.ToArray().ToLookup(edge => edge.From, edge => edge.To);
        int[] Below(int node) => [.. graph.ChildrenOf(node), .. dominated[node]];
        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[] roots = [.. nodes.Except(nodes.SelectMany(Below))];

        // A null node closes a bracket.
        var pending = new Stack<(int? Node, int Depth, bool IsDominated)>();
        foreach (int root in roots.Reverse()) pending.Push((root, 0, false));
        text.Append("\\begin{forest}\nfor tree={align=center, parent anchor=south, child anchor=north}");
        if (roots.Length != 1) text.Append("\n[, phantom");
        while (pending.TryPop(out var next))
        {
            if (next.Node is not { } node)
            {
                text.Append("]");
                continue;
            }
            var caption = scene.Captions[node];
            string content = caption.LineCount == 0 ? @"$\circ$" : string.Join(@"\\", LatexCaption.Lines(caption));
            text.Append("\n").Append(new string(' ', 2 * Math.Min(next.Depth, DeepestIndent))).Append($"[{{{content}}}");
            if (next.IsDominated) text.Append(", edge=dotted");
            pending.Push((null, 0, false));
            foreach (var (i, child) in Below(node).Index().Reverse())
            {
                pending.Push((child, next.Depth + 1, i >= graph.ChildrenOf(node).Length));
            }
        }
        text.Append(roots.Length != 1 ? "]" : "").Append("\n\\end{forest}");
    }
}
