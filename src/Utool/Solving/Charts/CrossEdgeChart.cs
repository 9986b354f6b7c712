using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>
/// The chart of a graph with edges from a root to a hole (Kallmeyer and Romero). Such an edge holds if the root
/// stands above the hole's fragment, or is plugged into that very hole; so a part may come with a required root.
/// </summary>
internal sealed class CrossEdgeChart : SearchChart<CrossEdgeChart.Key>
{
    private const int AnyRoot = -1;

    private readonly FragmentGraph graph;
    private readonly DominanceEdge[] crossEdges;
    private readonly Splitter<WideSet> splitter;

    /// <param name="graph">The graph without its cross edges.</param>
    /// <param name="crossEdges">Each from the root of one fragment to a hole of another.</param>
    /// <param name="budget">The workspace.</param>
    public CrossEdgeChart(FragmentGraph graph, DominanceEdge[] crossEdges, Budget budget)
        : base(budget, graph.Fragments)
    {
        this.graph = graph;
        this.crossEdges = crossEdges;
        splitter = new(graph.With(FragmentGraph.Of(Fragments, crossEdges).Edges), hypernormal: false);
    }

    public override bool YieldsTrees => false;

    protected override WideSet FragmentsOf(Key key) => key.Set;

    protected override Key[]? ConnectedParts() => Solvability.IsSolvable(graph, Budget.Token)
        ? [.. splitter.ConnectedParts(FragmentSet.All<WideSet>(graph.Count)).Select(part => new Key(part, AnyRoot))]
        : null;

    protected override IEnumerable<(int Root, Hanging<Key>[] Parts)> Candidates(Key key)
    {
        foreach (int root in key.Root == AnyRoot ? key.Set.ToArray() : [key.Root])
        {
            Budget.Charge(0);
            if (graph.Incoming(root).ToArray().Any(edge => key.Set.Contains(graph.Edges[edge].From))) continue;
            var parts = splitter.ConnectedParts(key.Set.Without(root)).Select(part => Hang(root, part)).ToArray();
            if (parts.All(part => part.HasValue))
            {
                yield return (
                    root, [.. parts.Select(part => part!.Value).OrderBy(part => Fragments.PostorderKey(part.Node))]);
            }
        }
    }

    private Hanging<Key>? Hang(int root, WideSet part)
    {
        var ports = graph.Outgoing(root).ToArray().Select(edge => graph.Edges[edge])
            .Where(edge => part.Contains(edge.To)).Select(edge => edge.Node).ToList();
        int required = AnyRoot;
        foreach (var (from, hole) in crossEdges)
        {
            int upper = Fragments.FragmentOf(from), lower = Fragments.FragmentOf(hole);
            if (upper == root && part.Contains(lower)) ports.Add(from);
            if (lower != root || !part.Contains(upper)) continue;
            if (required != AnyRoot && required != upper) return null;
            required = upper;
            ports.Add(hole);
        }
        int lowest = ports.MinBy(Fragments.PostorderKey);
        bool fits =
            !Fragments.HolesBelow(lowest).IsEmpty && ports.TrueForAll(port => Fragments.IsAtOrAbove(port, lowest));
        return fits ? new(lowest, new(part, required)) : null;
    }

    internal readonly record struct Key(WideSet Set, int Root);
}
