using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Lifting;
using Utool.Solving.Sets;

namespace Utool.Solving.Ranking;

/// <summary>
/// The weights of <c>--best</c>. An inversion is a pair of scope-bearing fragments of which the one that comes later
/// in the sentence stands above the other, and a solved form weighs as much as it has inversions.
/// </summary>
internal sealed class SurfaceOrder
{
    private readonly FragmentGraph necessary;
    private readonly int[] order;
    private readonly Budget budget;
    private readonly WideSet[] earlier;
    private readonly WideSet?[] avoidable;
    private readonly Dictionary<FragmentGraph, FewestInversions> searches = [];

    /// <param name="necessary">Edges that hold in every reading.</param>
    /// <param name="order">The scope-bearing fragments as they come in the sentence.</param>
    /// <param name="budget">Pays for the bounds that are remembered.</param>
    public SurfaceOrder(FragmentGraph necessary, int[] order, Budget budget)
    {
        this.necessary = necessary;
        this.order = order;
        this.budget = budget;
        earlier = new WideSet[necessary.Count];
        avoidable = new WideSet?[necessary.Count];
        for (int i = 1; i < order.Length; i++)
        {
            earlier[order[i]] = earlier[order[i - 1]] | WideSet.Of(order[i - 1]);
            budget.Charge(earlier[order[i]].Bytes);
        }
    }

    /// <summary>The inversions in which the split's root is the upper fragment.</summary>
    public double Weight(Split split) => earlier[split.Root].CountIn(split.Origin.Fragments);

    /// <summary>
    /// The splits of an unreduced subgraph that the best members of its classes may need. If a root always rises and has
    /// only the inversions that its edges force, lifting it makes no solved form worse, and its split is enough.
    /// </summary>
    public Split[] SplitsForClasses(Subgraph subgraph, Lifter lifter)
    {
        var splits = subgraph.Splits;
        if (splits.Length == 1) return splits;
        foreach (var split in splits)
        {
            int root = split.Root;
            avoidable[root] ??= earlier[root] - lifter.Nesting.AtOrBelow(root);
            if (!subgraph.Fragments.Overlaps(avoidable[root]!.Value) && lifter.AlwaysRises(split)) return [split];
        }
        return splits;
    }

    /// <summary>
    /// A <see cref="LowerBound"/> that is exact in a net. Elsewhere it is the best that the necessary edges allow.
    /// </summary>
    public double Least(Subgraph unreduced, double ceiling)
    {
        if (unreduced.Size == 1) return 0;
        var graph = unreduced.Net ?? necessary;
        if (!searches.TryGetValue(graph, out var search))
            searches[graph] = search = FewestInversions.Of(graph, isNet: unreduced.Net is not null, order, budget);
        return search.In(unreduced.Fragments, (int)Math.Min(ceiling, FewestInversions.NoCeiling));
    }
}
