using Utool.Graphs;

namespace Utool.Solving;

/// <summary>
/// Turns a graph with open choices into the list of solvable graphs that make them in every way. The
/// alternatives of a choice exclude each other, so the cases share no solved form and their counts add up.
/// </summary>
internal static class NetCases
{
    // Past this much work, a chart that shares subgraphs between the cases is the better way.
    private const long MostEdgesTried = 2_000_000;

    /// <summary>The choice of a hole, among those at or below a node, under which a fragment stands.</summary>
    public static FragmentEdge[][] Below(Fragments fragments, int node, int lower)
    {
        var holes = fragments.HolesBelow(node);
        var alternatives = new FragmentEdge[holes.Length][];
        for (int i = 0; i < holes.Length; i++) alternatives[i] = [new(fragments.FragmentOf(node), holes[i], lower)];
        return alternatives;
    }

    /// <summary>
    /// Makes choices until <paramref name="choose"/>, which is given a graph and the number of choices made in it,
    /// returns null. Returns null if there are too many cases.
    /// </summary>
    public static List<FragmentGraph>? Find(
        FragmentGraph graph, Func<FragmentGraph, int, FragmentEdge[][]?> choose, CancellationToken token)
    {
        List<FragmentGraph> cases = [];
        List<(FragmentGraph Graph, int Made)> open = [(graph, 0)];
        for (long tried = 0; open.Count > 0;)
        {
            var (next, made) = open[^1];
            open.RemoveAt(open.Count - 1);
            if (!Solvability.IsSolvable(next, token)) continue;
            if (choose(next, made) is not { } alternatives)
            {
                cases.Add(next);
                continue;
            }
            if ((tried += (long)alternatives.Length * next.Edges.Length) > MostEdgesTried) return null;
            for (int i = alternatives.Length - 1; i >= 0; i--) open.Add((next.With(alternatives[i]), made + 1));
        }
        return cases;
    }
}
