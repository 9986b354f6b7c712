using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// A scope problem in the shape that grammars give it. A <b>floater</b> is a fragment with an open BODY, mostly a
/// quantifier; every other fragment is an <b>anchor</b>. Each hole but a BODY is paired with one anchor, and one anchor
/// is left for the top. A reading puts each floater into the <b>chain</b> between some anchor and its hole, such that
/// all <b>demands</b> hold: dominance edges, mostly from a quantifier to the uses of its variable.
/// <para>
/// In "every dog does not bark", <c>not</c> is the top anchor, its hole is paired with <c>bark</c>, and the restriction
/// of <c>every</c> with <c>dog</c>. The floater <c>every</c> demands <c>bark</c>, so it stands in the chain of
/// <c>bark</c> or in that of <c>not</c>.
/// </para>
/// </summary>
internal sealed class Scaffold
{
    public const int None = -1;

    private const int Unreachable = int.MaxValue;

    private readonly int[] bodies;
    private readonly int[] holesAbove;
    private readonly int[] trees;
    private readonly int[] distances;
    private int[]? anchors;
    private WideSet? members;

    private Scaffold(Fragments fragments, int[] bodies, int[] holesAbove, int top, int[] trees, List<FragmentEdge> demands)
    {
        Fragments = fragments;
        Top = top;
        this.bodies = bodies;
        this.holesAbove = holesAbove;
        this.trees = trees;
        distances = MeasureDistances(demands);
        Demands = Simplify(demands);
    }

    public Fragments Fragments { get; }

    /// <summary>The anchor that no hole is paired with.</summary>
    public int Top { get; }

    /// <summary>Without those that the pairs imply, and from the BODY where no other hole can meet them.</summary>
    public List<FragmentEdge> Demands { get; }

    /// <summary>All fragments, unless this is part of a larger scaffold.</summary>
    public WideSet Members => members ??= FragmentSet.All<WideSet>(Fragments.Count);

    /// <summary>Null if the pairs run in a circle.</summary>
    /// <param name="fragments">The fragments.</param>
    /// <param name="bodies">For each floater its BODY, and else <see cref="None"/>.</param>
    /// <param name="holesAbove">For each anchor but the top its hole, and else <see cref="None"/>.</param>
    /// <param name="top">The top anchor.</param>
    /// <param name="demands">The dominance edges besides the pairs.</param>
    public static Scaffold? Of(Fragments fragments, int[] bodies, int[] holesAbove, int top, List<FragmentEdge> demands) =>
        FindTrees(fragments, holesAbove) is { } trees ? new(fragments, bodies, holesAbove, top, trees, demands) : null;

    public bool IsFloater(int fragment) => bodies[fragment] != None;

    public int Body(int fragment) => bodies[fragment];

    /// <summary>The hole that an anchor is paired with; <see cref="None"/> for the top and for floaters.</summary>
    public int HoleAbove(int fragment) => holesAbove[fragment];

    /// <summary>The floater that it is, or to which its pairs lead up; or else the top.</summary>
    public int TreeOf(int fragment) => trees[fragment];

    /// <summary>The anchor that a hole is paired with; <see cref="None"/> for a BODY.</summary>
    public int AnchorBelow(int hole) => (anchors ??= InvertPairs())[hole];

    /// <summary>
    /// Whether it is, or lies in the restriction of, a floater from which no demands lead into the top's tree, like a
    /// quantifier whose variable is used only in its restriction. Such a floater may stand in any chain.
    /// </summary>
    public bool IsLoose(int fragment) => Distance(fragment) == Unreachable;

    /// <summary>An edge from each paired hole to its anchor, and then the demands.</summary>
    public List<FragmentEdge> Edges()
    {
        var edges = new List<FragmentEdge>(holesAbove.Length + Demands.Count);
        for (int anchor = 0; anchor < holesAbove.Length; anchor++)
        {
            int hole = holesAbove[anchor];
            if (hole != None) edges.Add(new(Fragments.FragmentOf(hole), hole, anchor));
        }
        edges.AddRange(Demands);
        return edges;
    }

    public Scaffold With(FragmentEdge demand) => new(Fragments, bodies, holesAbove, Top, trees, [.. Demands, demand]);

    /// <summary>The scaffold of what fills one hole in some reading.</summary>
    public Scaffold Within(WideSet set, int top)
    {
        int[] holes = [.. holesAbove];
        holes[top] = None;
        var demands = Demands.FindAll(demand => set.Contains(demand.From));
        return new(Fragments, bodies, holes, top, FindTrees(Fragments, holes)!, demands) { members = set };
    }

    /// <summary>Pairs join fragments into trees. Gives the root of each fragment's tree: a floater, or the top.</summary>
    private static int[]? FindTrees(Fragments fragments, int[] holesAbove)
    {
        var trees = new int[fragments.Count];
        trees.AsSpan().Fill(None);
        for (int fragment = 0; fragment < trees.Length; fragment++)
        {
            int known = fragment;
            for (int steps = 0; trees[known] == None && holesAbove[known] != None; steps++)
            {
                if (steps == trees.Length) return null;
                known = fragments.FragmentOf(holesAbove[known]);
            }
            if (trees[known] == None) trees[known] = known;
            for (int at = fragment; at != known; at = fragments.FragmentOf(holesAbove[at])) trees[at] = trees[known];
        }
        return trees;
    }

    /// <summary>A floater's distance is the least number of demands that lead from it, tree by tree, to the top's.</summary>
    private int[] MeasureDistances(List<FragmentEdge> demands)
    {
        var measured = new int[trees.Length];
        measured.AsSpan().Fill(Unreachable);
        measured[Top] = 0;
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (var (owner, _, target) in demands)
            {
                int distance = measured[trees[target]];
                if (!IsFloater(owner) || distance >= measured[owner] - 1) continue;
                measured[owner] = distance + 1;
                changed = true;
            }
        }
        return measured;
    }

    private int Distance(int fragment) => distances[trees[fragment]];

    private List<FragmentEdge> Simplify(List<FragmentEdge> demands)
    {
        // A noun and its modifiers give the same demand several times, mostly close together.
        const int Nearby = 16;
        var kept = new List<FragmentEdge>(Fragments.Count);
        foreach (var demand in demands)
        {
            if (IsImplied(demand)) continue;
            var sharpened = GoesThroughBody(demand) ? demand with { Node = bodies[demand.From] } : demand;
            if (kept.IndexOf(sharpened, Math.Max(0, kept.Count - Nearby)) < 0) kept.Add(sharpened);
        }
        return kept;
    }

    private bool IsImplied(FragmentEdge demand)
    {
        if (trees[demand.To] != trees[demand.From]) return false;
        for (int hole = holesAbove[demand.To]; hole != None; hole = holesAbove[Fragments.FragmentOf(hole)])
        {
            if (Fragments.FragmentOf(hole) == demand.From) return Fragments.IsAtOrAbove(demand.Node, hole);
        }
        return false;
    }

    /// <summary>
    /// A target that is no further from the top than its floater cannot stand in the floater's restriction: demand by
    /// demand, it would pull the top's tree in after it.
    /// </summary>
    private bool GoesThroughBody(FragmentEdge demand)
    {
        var (owner, node, target) = demand;
        if (!IsFloater(owner) || trees[target] == owner || IsLoose(target)) return false;
        return Distance(target) <= distances[owner] && Fragments.IsAtOrAbove(node, bodies[owner]);
    }

    private int[] InvertPairs()
    {
        var below = new int[Fragments.NodeCount];
        below.AsSpan().Fill(None);
        for (int anchor = 0; anchor < holesAbove.Length; anchor++)
        {
            if (holesAbove[anchor] != None) below[holesAbove[anchor]] = anchor;
        }
        return below;
    }
}
