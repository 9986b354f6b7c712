using Utool.Graphs;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// Turns a scaffold into one net where that is possible, since nets are counted and listed fastest.
/// <para>
/// Once every demand starts at a hole and every BODY has one, each hole of the graph has an edge. A solved form is then
/// a reading, by induction over the subtree below a paired hole: with k paired holes inside it has k + 1 anchors, one
/// at the end of each chain. Edges keep the k anchors of those holes inside, so each ends its own hole's chain, and the
/// chain that is left ends in the anchor that is left.
/// </para>
/// </summary>
internal static class ScaffoldNet
{
    /// <summary>
    /// A list with the net; an empty list if there is no reading; null if readings differ in the hole through which a
    /// demand goes, or a BODY need hold nothing. It tests solvability once for each hole that a demand might take.
    /// </summary>
    public static List<FragmentGraph>? Find(Scaffold scaffold, CancellationToken token)
    {
        var fragments = scaffold.Fragments;
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            if (scaffold.IsLoose(fragment)) return null;
        }

        var edges = scaffold.Edges();
        for (int i = 0; i < edges.Count; i++)
        {
            if (fragments.HolesBelow(edges[i].Node) is [int hole]) edges[i] = edges[i] with { Node = hole };
        }
        for (int i = 0; i < edges.Count; i++)
        {
            var holes = fragments.HolesBelow(edges[i].Node);
            if (holes.Length < 2) continue;
            int chosen = Scaffold.None;
            foreach (int hole in holes)
            {
                edges[i] = edges[i] with { Node = hole };
                if (!Solvability.IsSolvable(new(fragments, [.. edges]), token)) continue;
                if (chosen != Scaffold.None) return null;
                chosen = hole;
            }
            if (chosen == Scaffold.None) return [];
            edges[i] = edges[i] with { Node = chosen };
        }

        var net = new FragmentGraph(fragments, [.. edges]);
        if (!EachBodyHasAnEdge(scaffold, net)) return null;
        return Solvability.IsSolvable(net, token) ? [net] : [];
    }

    private static bool EachBodyHasAnEdge(Scaffold scaffold, FragmentGraph graph)
    {
        for (int fragment = 0; fragment < graph.Count; fragment++)
        {
            bool isBare = scaffold.IsFloater(fragment);
            foreach (int edge in graph.Outgoing(fragment)) isBare &= graph.Edges[edge].Node != scaffold.Body(fragment);
            if (isBare) return false;
        }
        return true;
    }
}
