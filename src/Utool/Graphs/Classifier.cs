using Utool.Basics;

namespace Utool.Graphs;

/// <summary>Finds a graph's classes, and what keeps it out of one.</summary>
internal static class Classifier
{
    private static readonly (GraphClasses Class, string Name)[] Names =
    [
        (GraphClasses.WeaklyNormal, "weakly normal"),
        (GraphClasses.Normal, "normal"),
        (GraphClasses.Compact, "compact"),
        (GraphClasses.Compactifiable, "compactifiable"),
        (GraphClasses.HypernormallyConnected, "hypernormally connected"),
        (GraphClasses.LeafLabelled, "leaf-labelled"),
    ];

    public static ReadOnlySpan<(GraphClasses Class, string Name)> ClassNames => Names;

    public static GraphClasses Classify(DominanceGraph graph, CancellationToken token)
    {
        if (graph.Fragments is not { } fragments) return GraphClasses.None;
        var classes = GraphClasses.WeaklyNormal | GraphClasses.Normal | GraphClasses.Compact
            | GraphClasses.Compactifiable | GraphClasses.LeafLabelled;
        var hasEdge = new bool[graph.NodeCount];
        foreach (var (from, to) in graph.DominanceEdges)
        {
            if (!fragments.IsRoot(to)) return GraphClasses.None;
            hasEdge[from] = true;
            if (graph.IsHole(from)) continue;
            classes &= ~GraphClasses.Normal;
            if (!fragments.IsRoot(from)) classes &= ~GraphClasses.Compactifiable;
        }
        for (int node = 0; node < graph.NodeCount; node++)
        {
            if (!graph.IsHole(node))
            {
                if (!fragments.IsRoot(node)) classes &= ~GraphClasses.Compact;
            }
            else if (fragments.IsRoot(node) || !graph.ChildrenOf(node).IsEmpty) return GraphClasses.None;
            else if (!hasEdge[node]) classes &= ~GraphClasses.LeafLabelled;
        }
        if ((classes & GraphClasses.Normal) != 0
            && HypernormalPaths.UnjoinedPair(FragmentGraph.Of(fragments, graph.DominanceEdges), token) is null)
        {
            classes |= GraphClasses.HypernormallyConnected;
        }
        return classes;
    }

    /// <summary>
    /// The first fault that keeps a graph out of a class, with nodes named by <paramref name="name"/>.
    /// </summary>
    public static Finding Fault(DominanceGraph graph, GraphClasses missing, Func<int, string> name)
    {
        Finding Edge(DominanceEdge edge, string fault) =>
            new(
                "dominance",
                $"the dominance edge from {name(edge.From)} to {name(edge.To)} {fault}",
                graph.NameOf(edge.From),
                graph.NameOf(edge.To));
        Finding Hole(int node, string fault) => new("hole", $"{name(node)} {fault}", graph.NameOf(node));

        if (graph.Fragments is not { } fragments) return ForestFault(graph, name);
        var edges = graph.DominanceEdges.ToArray();
        var holes = Enumerable.Range(0, graph.NodeCount).Where(graph.IsHole).ToList();
        foreach (var edge in edges.Where(edge => !fragments.IsRoot(edge.To)))
            return Edge(edge, "ends at a node that is no root");
        foreach (int hole in holes.Where(fragments.IsRoot)) return Hole(hole, "has neither a label nor a parent");
        foreach (int hole in holes.Where(hole => !graph.ChildrenOf(hole).IsEmpty))
            return Hole(hole, "has children but no label");
        switch (missing)
        {
            case GraphClasses.Compactifiable:
                return Edge(
                    edges.First(edge => !graph.IsHole(edge.From) && !fragments.IsRoot(edge.From)),
                    "starts at neither a hole nor a root");
            case GraphClasses.LeafLabelled:
                return Hole(holes.Except(edges.Select(edge => edge.From)).First(), "is a hole with nothing below it");
            case GraphClasses.HypernormallyConnected when graph.Is(GraphClasses.Normal):
                var (one, other) = HypernormalPaths.UnjoinedPair(FragmentGraph.Of(fragments, edges))!.Value;
                (one, other) = (fragments.Root(one), fragments.Root(other));
                return new(
                    "fragment",
                    $"no hypernormal path joins {name(one)} and {name(other)}",
                    graph.NameOf(one),
                    graph.NameOf(other));
            default:
                return Edge(edges.First(edge => !graph.IsHole(edge.From)), "does not start at a hole");
        }
    }

    /// <summary>Why the tree edges form no forest.</summary>
    public static Finding ForestFault(DominanceGraph graph, Func<int, string> name)
    {
        var parent = new int[graph.NodeCount];
        Array.Fill(parent, -1);
        var trees = new DisjointSets(graph.NodeCount);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (int child in graph.ChildrenOf(node))
            {
                string? fault = parent[child] == node ? $"{name(child)} stands twice below {name(node)}"
                    : parent[child] >= 0 ? $"{name(child)} has two parents, {name(parent[child])} and {name(node)}"
                    : trees.Join(child, node) ? null
                    : $"{name(child)} stands below itself, by way of {name(node)}";
                if (fault is not null) return new("argument", fault, graph.NameOf(node), graph.NameOf(child));
                parent[child] = node;
            }
        }
        throw new InvalidOperationException("The tree edges form a forest.");
    }
}
