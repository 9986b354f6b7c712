using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;

namespace Utool.Solving;

/// <summary>Says what a USR's readings are.</summary>
internal interface IScoping
{
    /// <summary>The nodes and tree edges that readings are made of.</summary>
    DominanceGraph Skeleton { get; }

    /// <summary>The USR as a dominance graph.</summary>
    DominanceGraph Graph { get; }

    /// <summary>Call this with the budget's lock held.</summary>
    Chart Solve(bool general, Budget budget);
}

/// <summary>The readings of a dominance graph are its solved forms.</summary>
internal sealed class GraphScoping(DominanceGraph graph) : IScoping
{
    public DominanceGraph Skeleton => graph;

    public DominanceGraph Graph => graph;

    public Chart Solve(bool general, Budget budget)
    {
        var classes = graph.GetClasses(budget.Token);
        bool isAccepted = general || (classes & GraphClasses.Compactifiable) != 0;
        if (graph.Fragments is not { } fragments || !isAccepted) throw Refusal();
        var lifted = WithoutCrossEdges();
        if (graph.Is(GraphClasses.HypernormallyConnected))
        {
            return new NetChart(fragments, Solvability.IsSolvable(lifted, budget.Token) ? [lifted] : [], budget);
        }
        var crossEdges = Array.FindAll(graph.DominanceEdges.ToArray(), IsCrossEdge);
        return crossEdges.Length > 0 ? new CrossEdgeChart(lifted, crossEdges, budget) : new GraphChart(lifted, budget);
    }

    private FragmentGraph WithoutCrossEdges()
    {
        var fragments = graph.Fragments!;
        var edges = new List<DominanceEdge>(graph.DominanceEdges.Length);
        foreach (var edge in graph.DominanceEdges)
        {
            bool holdsAlready = !fragments.IsRoot(edge.To) && fragments.IsAtOrAbove(edge.From, edge.To);
            if (!holdsAlready && !IsCrossEdge(edge)) edges.Add(edge);
        }
        return FragmentGraph.Of(fragments, [.. edges]);
    }

    private bool IsCrossEdge(DominanceEdge edge) =>
        graph.Fragments!.IsRoot(edge.From) && graph.IsHole(edge.To) && !graph.Fragments.IsRoot(edge.To)
        && !graph.Fragments.IsAtOrAbove(edge.From, edge.To);

    private UtoolException Refusal()
    {
        var fault = Classifier.Fault(graph, GraphClasses.Compactifiable, graph.Describe);
        string missing = graph.Is(GraphClasses.WeaklyNormal) ? "compactifiable" : "weakly normal";
        string hint = graph.Fragments is null ? "" : "; --general solves such graphs";
        return new(ErrorCodes.UnsupportedGraph, $"the graph is not {missing}: {fault}{hint}") { Findings = [fault] };
    }
}
