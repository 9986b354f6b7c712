using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Scaffolds;

namespace Utool.Mrs.Scoping;

/// <summary>
/// Finds the <see cref="Scaffold"/> of a regular MRS, which is nearly every MRS that a grammar writes.
/// <para>
/// In a reading, a chain of BODY arguments leads from the top and from each other hole down to one anchor, and a qeq says
/// that its two ends are on one chain. So <c>h4 qeq h7</c>, from the RSTR of <c>every</c> to the label of <c>dog</c>, pairs
/// that hole with that anchor. If just one hole and one anchor are in no pair, they must be each other's. An MRS is
/// regular if this pairs them all. Bindings become demands, and so does a qeq that puts a quantifier on a chain.
/// It takes time linear in the number of constraints.
/// </para>
/// </summary>
internal sealed class RegularScoping
{
    private const int None = Scaffold.None;

    private readonly ScopeProblem problem;
    private readonly Fragments fragments;
    private readonly int[] bodies;
    private readonly int[] holesAbove;

    // Fragments by their numbers, then the top hole, then the other holes by their nodes.
    private readonly DisjointSets chains;

    // For each chain, by its representative, the anchor in which it ends.
    private readonly int[] ends;
    private int top = None;

    private RegularScoping(ScopeProblem problem)
    {
        this.problem = problem;
        fragments = problem.Fragments;
        bodies = Unset(fragments.Count);
        holesAbove = Unset(fragments.Count);
        chains = new(fragments.Count + 1 + fragments.NodeCount);
        ends = Unset(fragments.Count + 1 + fragments.NodeCount);
    }

    /// <summary>For a problem that is balanced and not broken. Null if it is not regular.</summary>
    public static Scaffold? ScaffoldOf(ScopeProblem problem)
    {
        var scoping = new RegularScoping(problem);
        if (!scoping.FindBodies() || !scoping.FindChains() || !scoping.PairOff()) return null;
        if (scoping.Demands() is not { } demands) return null;
        return Scaffold.Of(problem.Fragments, scoping.bodies, scoping.holesAbove, scoping.top, demands);
    }

    private static int[] Unset(int length)
    {
        var values = new int[length];
        values.AsSpan().Fill(None);
        return values;
    }

    /// <summary>False if a chain could branch, because a fragment has two open BODYs.</summary>
    private bool FindBodies()
    {
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            foreach (int hole in fragments.Holes(fragment))
            {
                if (!problem.IsTransparent(hole)) continue;
                if (bodies[fragment] != None) return false;
                bodies[fragment] = hole;
            }
        }
        return true;
    }

    /// <summary>The chain that starts at a hole or passes through it.</summary>
    private int ChainAt(int hole)
    {
        bool isBody = hole != ScopeConstraint.TopHole && problem.IsTransparent(hole);
        return chains.Find(isBody ? fragments.FragmentOf(hole) : fragments.Count + 1 + hole);
    }

    /// <summary>False if one chain would have to end in two anchors.</summary>
    private bool FindChains()
    {
        foreach (var qeq in problem.Qeqs) chains.Join(ChainAt(qeq.Node), qeq.To);
        if (problem.TopFragment != None) chains.Join(ChainAt(ScopeConstraint.TopHole), problem.TopFragment);
        for (int anchor = 0; anchor < fragments.Count; anchor++)
        {
            if (bodies[anchor] != None) continue;
            if (ends[chains.Find(anchor)] != None) return false;
            ends[chains.Find(anchor)] = anchor;
        }
        return true;
    }

    private bool PairOff()
    {
        List<int> unpaired = [];
        if (!TryPair(ScopeConstraint.TopHole)) unpaired.Add(ScopeConstraint.TopHole);
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            foreach (int hole in fragments.Holes(fragment))
            {
                if (hole != bodies[fragment] && !TryPair(hole)) unpaired.Add(hole);
            }
        }
        if (unpaired.Count == 0) return true;
        if (unpaired is not [int last] || ends[ChainAt(last)] != None) return false;

        int anchor = 0;
        while (anchor < bodies.Length && (bodies[anchor] != None || IsPaired(anchor))) anchor++;
        Invariant.Holds(anchor < bodies.Length, "a balanced problem has as many anchors as chains");
        chains.Join(ChainAt(last), anchor);
        return TryPair(last);
    }

    private bool IsPaired(int anchor) => anchor == top || holesAbove[anchor] != None;

    private bool TryPair(int hole)
    {
        int anchor = ends[ChainAt(hole)];
        if (anchor == None || IsPaired(anchor)) return false;
        if (hole == ScopeConstraint.TopHole) top = anchor;
        else holesAbove[anchor] = hole;
        return true;
    }

    /// <summary>Null if a qeq joins quantifiers whose chain is not known.</summary>
    private List<FragmentEdge>? Demands()
    {
        List<FragmentEdge> more = [];
        foreach (var (upper, hole, lower) in problem.Qeqs)
        {
            bool fromBody = upper != None && hole == bodies[upper];
            if (fromBody && !TryPutOnChain(upper, more)) return null;
            if (bodies[lower] == None) continue;
            if (!TryPutOnChain(lower, more)) return null;
            if (fromBody) more.Add(new(upper, hole, lower));
        }

        int root = problem.TopFragment;
        if (root != None && bodies[root] != None) TryPutOnChain(root, more);
        for (int floater = 0; root != None && floater < fragments.Count; floater++)
        {
            if (bodies[floater] != None && floater != root) more.Add(new(root, fragments.Root(root), floater));
        }
        return more.Count == 0 ? problem.Bindings : [.. problem.Bindings, .. more];
    }

    private bool TryPutOnChain(int floater, List<FragmentEdge> demands)
    {
        int anchor = ends[chains.Find(floater)];
        if (anchor == None) return false;
        demands.Add(new(floater, bodies[floater], anchor));
        int hole = holesAbove[anchor];
        if (hole != None) demands.Add(new(fragments.FragmentOf(hole), hole, floater));
        return true;
    }
}
