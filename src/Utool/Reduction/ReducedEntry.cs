using Utool.Basics;
using Utool.Solving.Charts;

namespace Utool.Reduction;

/// <summary>
/// An entry of a reduced chart. A split may be kept only once its parts are known to have solved forms, and showing
/// that they have none can be costly. So it goes through its candidates only as far as it is asked to.
/// </summary>
internal abstract class ReducedEntry(int size) : Subgraph(size)
{
    // What stands for the first so many candidates. A cancelled call leaves the two in step.
    private List<Split>? found;
    private int tried;

    /// <summary>The unreduced splits that may have a counterpart here, in the order in which they are tried.</summary>
    public abstract Split[] Candidates { get; }

    public override Split? NthSplit(int index)
    {
        if (KnownSplits is not null) return base.NthSplit(index);
        if (Recursion.StackIsLow) return Recursion.OnFreshStack(NthSplit, index);
        var splits = FindThrough(index);
        return tried < Candidates.Length ? splits[index] : base.NthSplit(index);
    }

    /// <summary>Adds what stands for one candidate. If this fails, it has added nothing.</summary>
    protected abstract void AddCounterparts(int candidate, List<Split> splits);

    protected override Split[] FindSplits()
    {
        Split[] all = [.. FindThrough(int.MaxValue)];
        found = null;
        return all;
    }

    private List<Split> FindThrough(int index)
    {
        Invariant.Holds(found is not null || tried == 0, "an entry's splits are found once");
        found ??= [];
        for (; found.Count <= index && tried < Candidates.Length; tried++) AddCounterparts(tried, found);
        return found;
    }
}
