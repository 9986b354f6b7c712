using Utool.Basics;
using Utool.Graphs;

namespace Utool.Solving.Charts;

/// <summary>The chart of a graph that is not hypernormally connected, or has no solved form.</summary>
internal sealed class GraphChart(FragmentGraph graph, Budget budget) : Chart(budget, graph.Fragments)
{
    private bool? solvable;

    public override bool YieldsTrees => false;

    public override bool IsEmpty => !(solvable ??= Solvability.IsSolvable(graph, Budget.Token));

    public override FragmentGraph Necessary => graph;

    protected override Subgraph MakeStart() =>
        StartOf(IsEmpty ? [] : [SubgraphTable.ConnectedParts(graph, hypernormal: false, Budget)]);
}
