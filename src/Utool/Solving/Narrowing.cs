using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Scaffolds;

namespace Utool.Solving;

/// <summary>Keeps the solved forms in which one fragment stands above another.</summary>
internal static class Narrowing
{
    public static Chart Outscoping(Chart chart, int upperNode, int lowerNode)
    {
        if (chart.IsEmpty) return chart;
        var fragments = chart.Fragments;
        int upper = fragments.FragmentOf(upperNode), lower = fragments.FragmentOf(lowerNode);
        var scaffold = chart.Scaffold?.With(new(upper, fragments.Root(upper), lower));
        Chart InOneChart() => scaffold is null
            ? new RestrictedChart(chart.Merged, split => Allows(split, upper, lower))
            : ScaffoldChart.Of(scaffold, chart.Budget.Derive());
        if (chart is not NetChart { YieldsTrees: true } nets) return InOneChart();

        // One more edge from a hole leaves a net a net, so the rest can still be counted without a chart.
        List<FragmentGraph> cases = [];
        foreach (var net in nets.Nets)
        {
            foreach (int hole in fragments.Holes(upper))
            {
                var narrowed = net.With(new FragmentEdge(upper, hole, lower));
                if (Solvability.IsSolvable(narrowed, chart.Budget.Token)) cases.Add(narrowed);
            }
        }
        return new NetChart(fragments, cases, chart.Budget.Derive(), scaffold, InOneChart);
    }

    private static bool Allows(Split split, int upper, int lower)
    {
        var fragments = split.Origin.Fragments;
        if (!fragments.Contains(upper) || !fragments.Contains(lower)) return true;
        return split.Root != lower && (split.Root == upper || split.PartWith(upper) == split.PartWith(lower));
    }
}
