using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>An unreduced chart without some of its splits, and without all that then leads nowhere.</summary>
internal sealed class RestrictedChart(Chart whole, Func<Split, bool> keeps)
    : Chart(whole.Budget.Derive(), whole.Fragments)
{
    private readonly Dictionary<Subgraph, Entry> entries = [];

    public override bool YieldsTrees => whole.YieldsTrees;

    public override FragmentGraph Necessary => whole.Necessary;

    protected override Subgraph MakeStart() => Get(whole.Start);

    private Entry Get(Subgraph source) =>
        entries.TryGetValue(source, out var entry) ? entry : entries[source] = new(this, source);

    private bool Keeps(Split split) => keeps(split);

    private sealed class Entry(RestrictedChart chart, Subgraph source) : Subgraph(source.Size)
    {
        public override WideSet Fragments => source.Fragments;

        protected override Split[] FindSplits()
        {
            var splits = new List<Split>();
            foreach (var split in source.Splits)
            {
                if (!chart.Keeps(split)) continue;
                var parts = Array.ConvertAll(split.Parts, part => part with { Subgraph = chart.Get(part.Subgraph) });
                if (!Array.Exists(parts, part => part.Subgraph.IsEmpty))
                    splits.Add(new(this, splits.Count, split.Root, parts));
            }
            chart.Budget.Charge(Bytes + splits.Count * Split.Bytes(2));
            return [.. splits];
        }
    }
}
