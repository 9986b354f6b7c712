using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>
/// A chart for constraints under which a split may lead nowhere, so that each is searched before it is kept.
/// A subclass only says which splits are locally right.
/// </summary>
/// <typeparam name="TKey">All that the splits of a subgraph depend on.</typeparam>
internal abstract class SearchChart<TKey>(Budget budget, Fragments fragments) : Chart(budget, fragments)
    where TKey : struct, IEquatable<TKey>
{
    private readonly Dictionary<TKey, Entry> entries = [];

    public override bool IsEmpty => ConnectedParts() is not { } parts || !Array.TrueForAll(parts, IsSolvable);

    /// <summary>The keys of the whole graph's parts, or null if there is plainly no solved form.</summary>
    protected abstract TKey[]? ConnectedParts();

    /// <summary>The locally right splits, ordered by root.</summary>
    protected abstract IEnumerable<(int Root, Hanging<TKey>[] Parts)> Candidates(TKey key);

    protected abstract WideSet FragmentsOf(TKey key);

    protected override Subgraph MakeStart() =>
        StartOf(IsEmpty ? [] : [Array.ConvertAll(ConnectedParts()!, Subgraph (key) => Get(key))]);

    private Entry Get(TKey key) =>
        entries.TryGetValue(key, out var entry) ? entry : entries[key] = new(this, key, FragmentsOf(key));

    private bool IsSolvable(TKey key)
    {
        var entry = Get(key);
        if (entry.Solvable is { } known) return known;
        if (Recursion.StackIsLow) return Recursion.OnFreshStack(IsSolvable, key);
        foreach (var (_, parts) in Candidates(key))
        {
            if (AreSolvable(parts)) return (entry.Solvable = true).Value;
        }
        return (entry.Solvable = false).Value;
    }

    private bool AreSolvable(Hanging<TKey>[] parts)
    {
        foreach (var part in parts)
        {
            if (!IsSolvable(part.Set)) return false;
        }
        return true;
    }

    private sealed class Entry : Subgraph
    {
        private readonly SearchChart<TKey> chart;
        private readonly TKey key;

        public Entry(SearchChart<TKey> chart, TKey key, WideSet fragments)
            : base(fragments.Count)
        {
            chart.Budget.Charge(Bytes + fragments.Bytes);
            this.chart = chart;
            this.key = key;
            Fragments = fragments;
        }

        public bool? Solvable { get; set; }

        public override WideSet Fragments { get; }

        protected override Split[] FindSplits()
        {
            var splits = new List<Split>();
            foreach (var (root, candidate) in chart.Candidates(key))
            {
                if (!chart.AreSolvable(candidate)) continue;
                chart.Budget.Charge(Split.Bytes(candidate.Length));
                var parts = new Part[candidate.Length];
                for (int i = 0; i < parts.Length; i++) parts[i] = new(candidate[i].Node, chart.Get(candidate[i].Set));
                splits.Add(new(this, splits.Count, root, parts));
            }
            return [.. splits];
        }
    }
}
