using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction;

/// <summary>An entry of an <see cref="EliminatedChart"/>.</summary>
/// <param name="chart">That chart.</param>
/// <param name="source">The unreduced entry.</param>
/// <param name="candidates">Those of its splits that may start the first solved form of a class, in order.</param>
/// <param name="asleep">The indices of its splits to which no solved form here can be lifted.</param>
internal sealed class EliminatedEntry(EliminatedChart chart, Subgraph source, Split[] candidates, WideSet asleep)
    : ReducedEntry(source.Size)
{
    /// <summary>With its set of sleepers, and its list of splits.</summary>
    public const int MeteredBytes = Bytes + 50;

    public override WideSet Fragments => source.Fragments;

    public override Split[] Candidates => candidates;

    /// <summary>What stands here for a candidate, or null if none of its solved forms is kept.</summary>
    public Split? Counterpart(Split candidate)
    {
        if (asleep.Contains(candidate.Index)) return null;
        List<Split> sleepers = [];
        foreach (int index in asleep) sleepers.Add(source.Splits[index]);
        for (int i = 0; candidates[i] != candidate; i++)
        {
            if (!asleep.Contains(candidates[i].Index)) sleepers.Add(candidates[i]);
        }
        return chart.Reduce(candidate, sleepers);
    }

    /// <summary>Some of the fragments that stand above this one in no solved form here.</summary>
    public WideSet NeverAbove(int lower)
    {
        WideSet never = default;
        foreach (int index in asleep) never |= chart.KeptFromAbove(source.Splits[index], lower);
        return never;
    }

    protected override void AddCounterparts(int candidate, List<Split> splits)
    {
        if (Counterpart(candidates[candidate]) is { } kept) splits.Add(kept);
    }
}
