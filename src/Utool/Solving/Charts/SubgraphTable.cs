using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Counting;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>The subgraphs of one solvable, weakly normal graph, by their sets.</summary>
internal static class SubgraphTable
{
    /// <summary>The subgraphs for the graph's connected parts. All others are made as splits reach them.</summary>
    public static Subgraph[] ConnectedParts(FragmentGraph graph, bool hypernormal, Budget budget) => graph.Count switch
    {
        <= Set64.Capacity => new Table<Set64>(graph, hypernormal, budget).ConnectedParts(),
        <= Set128.Capacity => new Table<Set128>(graph, hypernormal, budget).ConnectedParts(),
        _ => new Table<WideSet>(graph, hypernormal, budget).ConnectedParts(),
    };

    private sealed class Table<TSet>(FragmentGraph graph, bool hypernormal, Budget budget)
        where TSet : struct, IFragmentSet<TSet>
    {
        private readonly Splitter<TSet> splitter = new(graph, hypernormal);
        private readonly Dictionary<TSet, Entry> entries = [];
        private readonly List<Hanging<TSet>> scratch = [];
        private readonly List<Split> splits = [];

        private FragmentGraph? Net => hypernormal ? graph : null;

        public Subgraph[] ConnectedParts()
        {
            TSet all = FragmentSet.All<TSet>(graph.Count);
            return hypernormal && graph.Count > 0 ? [Get(all)] : [.. splitter.ConnectedParts(all).ConvertAll(Get)];
        }

        private Entry Get(TSet set)
        {
            if (entries.TryGetValue(set, out var entry)) return entry;
            return entries[set] = new(this, set, budget);
        }

        private Split[] SplitsOf(Entry entry, TSet set)
        {
            splits.Clear();
            foreach (int root in splitter.Sources(set))
            {
                scratch.Clear();
                if (splitter.Sides(root) is not null) splits.Add(new(entry, splits.Count, root, null));
                else if (splitter.TrySplit(set, root, scratch))
                    splits.Add(new(entry, splits.Count, root, ScratchParts()));
            }
            budget.Charge(splits.Count * Split.Bytes(2));
            return [.. splits];
        }

        private Part[] PartsOf(TSet set, int root)
        {
            scratch.Clear();
            splitter.TrySplit(set, root, scratch);
            return ScratchParts();
        }

        private Part[] ScratchParts()
        {
            if (scratch.Count == 0) return [];
            var parts = new Part[scratch.Count];
            for (int i = 0; i < parts.Length; i++) parts[i] = new(scratch[i].Node, Get(scratch[i].Set));
            return parts;
        }

        private Natural? CountWithoutChart(TSet set) =>
            hypernormal ? NetCounter.Count(graph, set.Widen().ToArray(), budget) : null;

        private sealed class Entry : Subgraph
        {
            // Below this size, adding up the splits is quicker than folding.
            private const int SmallSize = 8;

            private readonly Table<TSet> table;
            private readonly TSet set;

            public Entry(Table<TSet> table, TSet set, Budget budget)
                : base(set.Count)
            {
                budget.Charge(Bytes + set.Bytes);
                this.table = table;
                this.set = set;
                Fragments = set.Widen();
            }

            public override WideSet Fragments { get; }

            public override FragmentGraph? Net => table.Net;

            public override Part[] PartsAt(int root) => table.PartsOf(set, root);

            protected override Split[] FindSplits() => table.SplitsOf(this, set);

            protected override Natural CountSolvedForms() =>
                (Size > SmallSize ? table.CountWithoutChart(set) : null) ?? base.CountSolvedForms();
        }
    }
}
