using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Counting;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>
/// An entry of a chart: a set of fragments and its splits, which are found when first asked for. Every split
/// leads to at least one solved form. A reduced chart may have several entries for one set.
/// </summary>
internal abstract class Subgraph(int size)
{
    /// <summary>What an entry and its place in a table take, for the memory meter.</summary>
    protected const int Bytes = 200;

    private Natural count;
    private volatile bool counted;

    /// <summary>The number of fragments; one more for a chart's start.</summary>
    public int Size => size;

    public abstract WideSet Fragments { get; }

    /// <summary>Safe to read without the lock.</summary>
    public Split[]? KnownSplits { get; private set; }

    /// <summary>In an unreduced chart, ordered by root.</summary>
    public Split[] Splits => KnownSplits ??=
        Recursion.StackIsLow ? Recursion.OnFreshStack(static self => self.FindSplits(), this) : FindSplits();

    public virtual bool IsEmpty => NthSplit(0) is null;

    /// <summary>The net whose solved forms over these fragments are exactly this entry's, if there is one.</summary>
    public virtual FragmentGraph? Net => null;

    /// <summary>Safe to read without the lock.</summary>
    public Natural? KnownCount => counted ? count : null;

    /// <summary>The number of solved forms.</summary>
    public Natural Count
    {
        get
        {
            if (counted) return count;
            count = Recursion.StackIsLow
                ? Recursion.OnFreshStack(static self => self.CountSolvedForms(), this)
                : CountSolvedForms();
            counted = true;
            return count;
        }
    }

    /// <summary>
    /// The split with this index in <see cref="Splits"/>, or null past the last. An entry whose splits are costly to
    /// find overrides this, and finds no more of them than are asked for.
    /// </summary>
    public virtual Split? NthSplit(int index) => index < Splits.Length ? Splits[index] : null;

    /// <summary>For splits that were made without their parts.</summary>
    public virtual Part[] PartsAt(int root) =>
        throw new InvalidOperationException("This subgraph's splits come with their parts.");

    /// <summary>
    /// The splits of an unreduced subgraph that have this root: at most one, except in exact scoping.
    /// </summary>
    public ReadOnlySpan<Split> SplitsAt(int root)
    {
        var splits = Splits;
        int start = 0;
        while (start < splits.Length && splits[start].Root < root) start++;
        int end = start;
        while (end < splits.Length && splits[end].Root == root) end++;
        return new(splits, start, end - start);
    }

    protected abstract Split[] FindSplits();

    protected virtual Natural CountSolvedForms()
    {
        Natural sum = 0;
        foreach (var split in Splits) sum += split.Count;
        return sum;
    }
}
