using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Counting;
using Utool.Solving.Scaffolds;

namespace Utool.Solving.Charts;

/// <summary>
/// The chart of solvable, hypernormally connected graphs over the same fragments, no two of which share a
/// solved form. There is just one until readings are narrowed. They are counted without building the chart.
/// </summary>
/// <param name="fragments">The fragments.</param>
/// <param name="nets">The graphs.</param>
/// <param name="budget">Pays for the chart.</param>
/// <param name="scaffold">The same solved forms as a scaffold, if that is known.</param>
/// <param name="merge">Needed for several nets: makes <see cref="Merged"/>.</param>
internal sealed class NetChart(
    Fragments fragments,
    IReadOnlyList<FragmentGraph> nets,
    Budget budget,
    Scaffold? scaffold = null,
    Func<Chart>? merge = null
) : Chart(budget, fragments)
{
    private Natural? count;
    private Chart? merged;

    public IReadOnlyList<FragmentGraph> Nets => nets;

    public override bool YieldsTrees => Fragments.HoleCount == Fragments.Count - 1;

    public override bool IsEmpty => nets.Count == 0;

    public override Scaffold? Scaffold => scaffold ??= nets is [var net] ? NetScaffold.Guess(net) : null;

    public override FragmentGraph Necessary => nets switch
    {
        [] => base.Necessary,
        [var net] => net,
        _ => new(Fragments, [.. nets[0].Edges.Where(edge => nets.All(net => net.Edges.Contains(edge)))]),
    };

    public override Chart Merged => nets.Count > 1 ? merged ??= merge!() : this;

    public override Natural Count
    {
        get
        {
            if (count is { } known) return known;
            Natural sum = 0;
            foreach (var net in nets) sum += NetCounter.Count(net, Budget);
            count = sum;
            return sum;
        }
    }

    public override long CountSplits()
    {
        long splits = 0;
        foreach (var net in nets) splits += CompactChart.Build(net, Budget.Derive());
        return splits;
    }

    protected override Subgraph MakeStart()
    {
        var alternatives = new Subgraph[nets.Count][];
        for (int i = 0; i < nets.Count; i++)
            alternatives[i] = SubgraphTable.ConnectedParts(nets[i], hypernormal: true, Budget);
        return StartOf(alternatives);
    }
}
