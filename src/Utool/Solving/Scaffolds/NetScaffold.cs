using Utool.Graphs;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// Finds a scaffold for a net that came as a dominance graph, where nothing says which holes are BODYs. Going down the
/// graph, a fragment that no hole has taken as its anchor floats on its last hole, and each other hole takes one of its
/// targets. Any such pairing has the net's solved forms, for the reason that <see cref="ScaffoldNet"/> gives, so a poor
/// guess costs only time.
/// </summary>
internal static class NetScaffold
{
    private const int None = Scaffold.None;

    /// <summary>For a solvable net. Null if the guess does not pair all holes and anchors.</summary>
    public static Scaffold? Guess(FragmentGraph net)
    {
        var fragments = net.Fragments;
        if (fragments.HoleCount + 1 != fragments.Count) return null;
        var (order, levels) = TopDown(net);
        bool hasOneSource = levels.AsSpan().Count(0) == 1;
        var bodies = new int[net.Count];
        var holesAbove = new int[net.Count];
        bodies.AsSpan().Fill(None);
        holesAbove.AsSpan().Fill(None);

        int top = None;
        foreach (int fragment in order)
        {
            var holes = fragments.Holes(fragment);
            if (holesAbove[fragment] == None)
            {
                if (top == None && (holes.IsEmpty || levels[fragment] > 0 || hasOneSource)) top = fragment;
                else if (holes.IsEmpty) return null;
                else bodies[fragment] = holes[^1];
            }
            foreach (int hole in holes)
            {
                if (hole == bodies[fragment]) continue;
                int anchor = LowestTarget(net, hole, levels, holesAbove);
                if (anchor == None) return null;
                holesAbove[anchor] = hole;
            }
        }
        return top == None ? null : Scaffold.Of(fragments, bodies, holesAbove, top, [.. net.Edges]);
    }

    /// <summary>A top hole has an edge to every quantifier, and they stand above its real anchor.</summary>
    private static int LowestTarget(FragmentGraph net, int hole, int[] levels, int[] holesAbove)
    {
        (int, int) Lowness(int fragment) => (levels[fragment], -net.Fragments.Holes(fragment).Length);
        int lowest = None;
        foreach (int edge in net.Outgoing(net.Fragments.FragmentOf(hole)))
        {
            var (_, node, target) = net.Edges[edge];
            if (node != hole || holesAbove[target] != None) continue;
            if (lowest == None || Lowness(target).CompareTo(Lowness(lowest)) > 0) lowest = target;
        }
        return lowest;
    }

    /// <summary>The fragments by their levels: the length of the longest path that leads to each.</summary>
    private static (List<int> Order, int[] Levels) TopDown(FragmentGraph net)
    {
        var order = new List<int>(net.Count);
        var levels = new int[net.Count];
        var parentsLeft = new int[net.Count];
        for (int fragment = 0; fragment < net.Count; fragment++)
        {
            parentsLeft[fragment] = net.Incoming(fragment).Length;
            if (parentsLeft[fragment] == 0) order.Add(fragment);
        }
        for (int next = 0; next < order.Count; next++)
        {
            foreach (int edge in net.Outgoing(order[next]))
            {
                int target = net.Edges[edge].To;
                if (--parentsLeft[target] > 0) continue;
                levels[target] = levels[order[next]] + 1;
                order.Add(target);
            }
        }
        return (order, levels);
    }
}
