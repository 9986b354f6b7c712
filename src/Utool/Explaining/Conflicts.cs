using Utool.Basics;
using Utool.Graphs;
using Utool.Mrs.Scoping;
using Utool.Solving;

namespace Utool.Explaining;

/// <summary>Why a USR has no reading.</summary>
/// <param name="Problem">In a sentence.</param>
/// <param name="Parts">The constraints or parts that it speaks of.</param>
/// <param name="Cause">Why they are at odds, where that is not plain to see.</param>
internal sealed record Conflict(string Problem, Finding[] Parts, string? Cause = null);

/// <summary>Finds a smallest set of constraints that cannot hold together.</summary>
internal static class Conflicts
{
    public static Conflict Find(Usr usr, Budget budget) =>
        usr.Scoping is ExactScoping exact ? MrsConflicts.Find(exact, budget) : InGraph(usr, budget);

    public static string CannotHold(int constraints) =>
        constraints == 1 ? "This constraint cannot hold" : $"These {constraints} constraints cannot hold together";

    private static Conflict InGraph(Usr usr, Budget budget)
    {
        var graph = usr.Graph;
        if (graph.Fragments is null)
            return new("The tree edges form no forest", [Classifier.ForestFault(graph, usr.Describe)]);

        bool IsUnsolvable(List<DominanceEdge> edges) =>
            new GraphScoping(graph.WithEdges([.. edges])).Solve(general: true, budget.Derive()).IsEmpty;
        Finding Describe(DominanceEdge edge)
        {
            string text = $"{usr.Describe(edge.From)} dominates {usr.Describe(edge.To)}";
            return new("dominance", text, graph.NameOf(edge.From), graph.NameOf(edge.To));
        }
        var conflict = Subsets.Minimal<DominanceEdge>([.. graph.DominanceEdges], IsUnsolvable);
        return new(CannotHold(conflict.Count), [.. conflict.Select(Describe)]);
    }
}
