using Utool.Basics;
using Utool.Reduction;
using Utool.Solving.Charts;
using Utool.Solving.Lifting;
using Utool.Solving.Ranking;

namespace Utool.Operations;

/// <summary>Sets up a <see cref="Ranker"/> for a chart, which may be reduced.</summary>
internal static class Rankers
{
    /// <summary>Nothing is known of the weights, so a class is ranked by a member that elimination keeps.</summary>
    public static Ranker ByWeight(Chart chart, Func<Split, double> weight, Budget budget) =>
        new(chart, weight, bound: null, budget)
        {
            Classes = chart is ClassChart classes ? classes.MakeKeys() : null,
        };

    /// <summary>Where classes are known exactly, each is ranked by the best of all its members.</summary>
    /// <param name="chart">A chart that is not empty.</param>
    /// <param name="order">The scope-bearing fragments as they come in the sentence.</param>
    /// <param name="budget">Pays for the search.</param>
    public static Ranker BySurfaceOrder(Chart chart, int[] order, Budget budget)
    {
        var surface = new SurfaceOrder(chart.Necessary, order, budget);
        if (chart is not ClassChart classes) return new(chart, surface.Weight, surface.Least, budget);

        var nesting = Nesting.Of(classes.Whole, budget);
        var lifter = nesting is null ? null : new Lifter(nesting, classes.Permutations.Permute, budget);
        return new(classes.Whole, surface.Weight, surface.Least, budget)
        {
            Classes = classes.MakeKeys(),
            SplitsToTry = subgraph => lifter is null ? subgraph.Splits : surface.SplitsForClasses(subgraph, lifter),
        };
    }
}
