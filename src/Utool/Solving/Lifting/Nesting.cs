using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Solving.Lifting;

/// <summary>
/// Which fragments may stand below which holes, in the sets of a chart that are like nets: each hole holds one connected
/// part, so a root has one split. It may say yes too often, and never no. It takes quadratic time.
/// </summary>
internal sealed class Nesting
{
    private readonly FragmentGraph graph;
    private readonly WideSet[] mayHold;
    private readonly WideSet drifters;

    private Nesting(FragmentGraph graph, Scaffold? scaffold, Budget budget)
    {
        this.graph = graph;
        drifters = scaffold is null ? default : FindDrifters(scaffold);
        mayHold = new WideSet[Fragments.NodeCount];
        for (int upper = 0; upper < graph.Count; upper++)
        {
            int[] ports = graph.Ports(upper);
            if (ports.Length == 0) continue;
            int[][] sides = graph.Sides(upper, ports);
            for (int i = 0; i < ports.Length; i++)
            {
                // A paired hole has an edge of its own, so an edge that names no hole can add only to the BODY.
                int hole = Fragments.Holes(upper).Contains(ports[i]) ? ports[i] : scaffold!.Body(upper);
                if (hole == Scaffold.None) continue;
                mayHold[hole] |= WideSet.Of(sides[i]);
                budget.Charge(mayHold[hole].Bytes);
            }
        }
    }

    public Fragments Fragments => graph.Fragments;

    /// <summary>For an unreduced chart with one entry per set. Null if too little is known of it.</summary>
    public static Nesting? Of(Chart whole, Budget budget) => whole switch
    {
        NetChart { Nets: [var net] } => new(net, scaffold: null, budget),
        ScaffoldChart chart => new(chart.Necessary, chart.Scaffold, budget),
        _ => null,
    };

    /// <summary>Whether a set of the chart is like a net. Then so are all sets below it.</summary>
    public bool Covers(WideSet set) => !drifters.Overlaps(set);

    public bool MayHold(int hole, int fragment) => mayHold[hole].Contains(fragment);

    /// <summary>A fragment, and what its edges put below it in every solved form.</summary>
    public WideSet AtOrBelow(int fragment)
    {
        var found = new List<int>();
        graph.Descend(fragment, new bool[graph.Count], found);
        return WideSet.Of([.. found]);
    }

    /// <summary>
    /// The floaters that demand nothing, and those whose demands lead only in a circle. In a set without them, demands
    /// tie every floater to the set's top anchor.
    /// </summary>
    private static WideSet FindDrifters(Scaffold scaffold)
    {
        int count = scaffold.Fragments.Count;
        var demands = new bool[count];
        foreach (var demand in scaffold.Demands) demands[demand.From] |= scaffold.TreeOf(demand.To) != demand.From;

        var isTied = new bool[count];
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (var (owner, _, target) in scaffold.Demands)
            {
                int root = scaffold.TreeOf(target);
                bool ties = root != owner && (root == scaffold.Top || isTied[root] || !demands[root]);
                changed |= ties && !isTied[owner];
                isTied[owner] |= ties;
            }
        }
        return WideSet.Of([.. Enumerable.Range(0, count).Where(each => scaffold.IsFloater(each) && !isTied[each])]);
    }
}
