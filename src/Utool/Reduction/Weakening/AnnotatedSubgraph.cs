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

    private Split[]? candidates;
    private Split?[] shared = [];

    private Subgraph Source => source;

    private Split[] Candidates
    {
        get
        {
            if (candidates is not null) return candidates;
            var ordered = chart.Roots.Candidates(source, annotation);
            chart.Budget.Charge(16L * ordered.Length);
            shared = new Split?[ordered.Length];
            return candidates = ordered;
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

    private void AddRefined(int index, ForbiddenSplits forbidden, List<Split> found)
    {
        var candidate = Candidates[index];
        if (forbidden.Masks(candidate)) return;
        bool isShared = forbidden.Combinations is null && chart.IsSimple(candidate, annotation);
        if (isShared && shared[index] is { } known)
        {
            found.Add(known);
            return;
        }
        var split = source is EliminatedEntry eliminated ? eliminated.Counterpart(candidate) : candidate;
        if (split is null) return;
        if (!isShared) found.AddRange(chart.Refine(split, annotation, forbidden.Combinations ?? []));
        else if ((shared[index] = chart.Refine(split, annotation)) is { } refined) found.Add(refined);
    }

    private ref Entry? SlotOf(ForbiddenSplits forbidden)
    {
        int at = forbidden.GetHashCode() & (entries.Length - 1);
        while (entries[at] is { } entry && !entry.Forbidden.Equals(forbidden)) at = (at + 1) & (entries.Length - 1);
        return ref entries[at];
    }

    private sealed class Entry(AnnotatedSubgraph annotated, ForbiddenSplits forbidden)
        : ReducedEntry(annotated.Source.Size)
    {
        /// <summary>With its share of the table, and its list of splits.</summary>
        public const int MeteredBytes = Bytes + 100;

        public ForbiddenSplits Forbidden => forbidden;

        public override WideSet Fragments => annotated.Source.Fragments;

        public override Split[] Candidates => annotated.Candidates;

        protected override void AddCounterparts(int candidate, List<Split> splits) =>
            annotated.AddRefined(candidate, forbidden, splits);
    }
}
