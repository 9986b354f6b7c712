using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Solving.Counting;

/// <summary>The chart recursion with vectors in place of numbers, for the cycles that folding leaves.</summary>
internal static class CoreCounter
{
    public static Natural Count(FragmentGraph core, Natural[][] vectors, Budget budget) => core.Count switch
    {
        <= Set64.Capacity => new Table<Set64>(core, vectors, budget).Count(),
        <= Set128.Capacity => new Table<Set128>(core, vectors, budget).Count(),
        _ => new Table<WideSet>(core, vectors, budget).Count(),
    };

    private sealed class Table<TSet>(FragmentGraph core, Natural[][] vectors, Budget budget)
        where TSet : struct, IFragmentSet<TSet>
    {
        private readonly Splitter<TSet> splitter = new(core, hypernormal: false);
        private readonly Dictionary<TSet, Natural[]> known = [];
        private readonly List<Hanging<TSet>> parts = [];

        public Natural Count() => Vector(FragmentSet.All<TSet>(core.Count))[0];

        /// <summary>Entry k counts the arrangements in which k folded fragments pass above the set's parent.</summary>
        private Natural[] Vector(TSet set)
        {
            if (known.TryGetValue(set, out var sum)) return sum;
            if (Recursion.StackIsLow) return Recursion.OnFreshStack(Vector, set);
            sum = [];
            int first = parts.Count;
            foreach (int root in splitter.Sources(set))
            {
                if (!splitter.TrySplit(set, root, parts)) continue;
                var merged = vectors[root];
                for (int i = first; i < parts.Count; i++)
                    merged = Arrangements.Merge(merged, Vector(parts[i].Set), budget.Token);
                parts.RemoveRange(first, parts.Count - first);
                sum = Arrangements.Sum(sum, merged);
            }
            sum = Arrangements.Tail(sum);
            budget.Charge(96 + set.Bytes + sum.Length * sum[0].Bytes);
            return known[set] = sum;
        }
    }
}
