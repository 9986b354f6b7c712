using Utool.Solving.Charts;

namespace Utool.Solving;

/// <summary>Keeps the solved forms in which one fragment stands above another.</summary>
internal static class Narrowing
{
    public static Chart Outscoping(Chart chart, int upperNode, int lowerNode)
    {
        if (chart.IsEmpty) return chart;
        var fragments = chart.Fragments;
        int upper = fragments.FragmentOf(upperNode), lower = fragments.FragmentOf(lowerNode);
        Chart Restrict() => new RestrictedChart(chart.Merged, split => Allows(split, upper, lower));
        if (chart is not NetChart { YieldsTrees: true } nets) return Restrict();

        // One more edge leaves a net a net, so the rest can still be counted without a chart.
        var holes = NetCases.Below(fragments, fragments.Root(upper), lower);
        var cases = nets
            .Nets.SelectMany(net => holes.Select(edge => net.With(edge)))
            .Where(net => Solvability.IsSolvable(net, chart.Budget.Token));
        return new NetChart(fragments, [.. cases], chart.Budget.Derive(), Restrict);
    }

    private static bool Allows(Split split, int upper, int lower)
    {
        var fragments = split.Origin.Fragments;
        if (!fragments.Contains(upper) || !fragments.Contains(lower)) return true;
        return split.Root != lower && (split.Root == upper || split.PartWith(upper) == split.PartWith(lower));
    }
}
