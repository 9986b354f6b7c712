using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Counting;
using Utool.Solving.Sets;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// The chart of a scaffold that is not one net. It has one entry per set, and like a net's it is counted and sampled
/// without being built.
/// </summary>
internal abstract class ScaffoldChart(Scaffold scaffold, Budget budget) : Chart(budget, scaffold.Fragments)
{
    private bool? hasReading;

    public override Scaffold Scaffold => scaffold;

    public override bool YieldsTrees => true;

    public override bool IsEmpty => !(hasReading ??= HasReading(null));

    // Skipping by splits has to count each split that it passes.
    public override bool CountIsCostly => true;

    public static ScaffoldChart Of(Scaffold scaffold, Budget budget) => scaffold.Fragments.Count switch
    {
        <= Set64.Capacity => new Table<Set64>(scaffold, budget),
        <= Set128.Capacity => new Table<Set128>(scaffold, budget),
        _ => new Table<WideSet>(scaffold, budget),
    };

    /// <inheritdoc cref="ScaffoldSplitter{TSet}.HasReading"/>
    public abstract bool HasReading(Action<int, WideSet>? found);

    /// <inheritdoc cref="ScaffoldSplitter{TSet}.LeastBelow"/>
    public abstract WideSet LeastBelow(int fragment);

    private sealed class Table<TSet>(Scaffold scaffold, Budget budget) : ScaffoldChart(scaffold, budget)
        where TSet : struct, IFragmentSet<TSet>
    {
        private readonly ScaffoldSplitter<TSet> splitter = new(scaffold, budget);
        private readonly Dictionary<TSet, Entry> entries = [];
        private ScaffoldCounter<TSet>? counter;

        public override Natural Count => IsEmpty ? 0 : Counter.Whole?.Count ?? Counter.Count(All);

        public override INumbering? Sampling => Counter.Whole;

        public override FragmentGraph Necessary => splitter.Graph;

        private ScaffoldCounter<TSet> Counter => counter ??= new(Scaffold, splitter, Budget);

        private TSet All => FragmentSet.All<TSet>(Fragments.Count);

        public override bool HasReading(Action<int, WideSet>? found) => splitter.HasReading(found);

        public override WideSet LeastBelow(int fragment) => splitter.LeastBelow(fragment).Widen();

        protected override Subgraph MakeStart() => StartOf(IsEmpty ? [] : [[Get(All)]]);

        private Entry Get(TSet set) => entries.TryGetValue(set, out var entry) ? entry : entries[set] = new(this, set);

        private Split[] SplitsOf(Entry entry, TSet set)
        {
            var splits = new List<Split>();
            int top = splitter.TopOf(set);
            foreach (int root in splitter.Sources(set))
            {
                if (splitter.Parts(set, top, root) is not { } parts) continue;
                foreach (var deal in splitter.Deals(root, parts))
                {
                    Budget.Charge(Split.Bytes(deal.Length));
                    var filled = Array.ConvertAll(deal, hanging => new Part(hanging.Node, Get(hanging.Set)));
                    splits.Add(new(entry, splits.Count, root, filled));
                }
            }
            Invariant.Holds(splits.Count > 0, "each part of a split has a reading");
            return [.. splits];
        }

        private sealed class Entry : Subgraph
        {
            private readonly Table<TSet> table;
            private readonly TSet set;

            public Entry(Table<TSet> table, TSet set)
                : base(set.Count)
            {
                table.Budget.Charge(Bytes + set.Bytes);
                this.table = table;
                this.set = set;
                Fragments = set.Widen();
            }

            public override WideSet Fragments { get; }

            public override bool IsEmpty => false;

            protected override Split[] FindSplits() => table.SplitsOf(this, set);

            protected override Natural CountSolvedForms() => table.Counter.Count(set);
        }
    }
}
