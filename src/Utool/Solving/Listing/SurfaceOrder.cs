using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Solving.Listing;

/// <summary>
/// Weighs a split by the scope-bearing fragments that it puts below its root although they come earlier.
/// </summary>
internal static class SurfaceOrder
{
    /// <param name="necessary">
    /// Edges that hold in every reading. The pairs that they force cost every reading the same, and are left out
    /// so that 0 is a useful lower bound.
    /// </param>
    /// <param name="order">The scope-bearing fragments as they come in the sentence.</param>
    public static Func<Split, double> Weight(FragmentGraph necessary, int[] order)
    {
        var avoidable = new WideSet[necessary.Count];
        var below = new List<int>();
        for (int i = 0; i < order.Length; i++)
        {
            below.Clear();
            necessary.Descend(order[i], new bool[necessary.Count], below);
            avoidable[order[i]] = WideSet.Of(order.AsSpan(0, i)) - WideSet.Of([.. below]);
        }
        return split => avoidable[split.Root].CountIn(split.Origin.Fragments);
    }
}
