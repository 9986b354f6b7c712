using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// A subgraph under one annotation, and its entries in a <see cref="WeakestChart"/>. They differ only in what is
/// forbidden, and share their splits.
/// </summary>
internal sealed class AnnotatedSubgraph(WeakestChart chart, Subgraph source, int annotation)
{
    // Open addressing. Most have one or two entries, and a dictionary would take more memory than those do.
    private Entry?[] entries = new Entry?[2];
    private int entryCount;

    private Split[]? sourceSplits;
    private Split?[] shared = [];

    private Subgraph Source => source;

    private Split[] SourceSplits
    {
        get
        {
            if (sourceSplits is not null) return sourceSplits;
            var ordered = chart.SafestFirst(source, annotation);
            chart.Budget.Charge(16L * ordered.Length);
            shared = new Split?[ordered.Length];
            return sourceSplits = ordered;
        }
    }

    public Subgraph Without(ForbiddenSplits forbidden)
    {
        if (SlotOf(forbidden) is { } known) return known;
        chart.Budget.Charge(Entry.MeteredBytes);
        if (++entryCount == entries.Length - entries.Length / 8)
        {
            var old = entries;
            entries = new Entry?[2 * old.Length];
            foreach (var entry in old)
            {
                if (entry is not null) SlotOf(entry.Forbidden) = entry;
            }
        }
        return SlotOf(forbidden) = new(this, forbidden);
    }

    /// <summary>Adds what stands for one split of the source. If this fails, it has added nothing.</summary>
    private void AddRefined(int index, ForbiddenSplits forbidden, List<Split> found)
    {
        var split = SourceSplits[index];
        if (forbidden.Masks(split)) return;
        if (forbidden.Combinations is not null || !chart.IsSimple(split, annotation))
            found.AddRange(chart.Refine(split, annotation, forbidden.Combinations ?? []));
        else if ((shared[index] ??= chart.Refine(split, annotation)) is { } refined)
            found.Add(refined);
    }

    private ref Entry? SlotOf(ForbiddenSplits forbidden)
    {
        int at = forbidden.GetHashCode() & (entries.Length - 1);
        while (entries[at] is { } entry && !entry.Forbidden.Equals(forbidden)) at = (at + 1) & (entries.Length - 1);
        return ref entries[at];
    }

    private sealed class Entry(AnnotatedSubgraph annotated, ForbiddenSplits forbidden) : Subgraph(annotated.Source.Size)
    {
        /// <summary>With its share of the table, and its list of splits.</summary>
        public const int MeteredBytes = Bytes + 100;

        // What stands for the first so many splits of the source. A cancelled call leaves the two in step.
        private List<Split>? found;
        private int tried;

        public ForbiddenSplits Forbidden => forbidden;

        public override WideSet Fragments => annotated.Source.Fragments;

        public override Split? NthSplit(int index)
        {
            if (KnownSplits is not null) return base.NthSplit(index);
            if (Recursion.StackIsLow) return Recursion.OnFreshStack(NthSplit, index);
            var splits = FindThrough(index);
            return tried < annotated.SourceSplits.Length ? splits[index] : base.NthSplit(index);
        }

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
            for (; found.Count <= index && tried < annotated.SourceSplits.Length; tried++)
                annotated.AddRefined(tried, forbidden, found);
            return found;
        }
    }
}
