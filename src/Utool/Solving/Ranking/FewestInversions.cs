using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Solving.Ranking;

/// <summary>
/// The fewest inversions that a solved form of a set of fragments can have, by branch and bound over the splits of a
/// dominance graph. It keeps one number for each set that it meets, and no chart.
/// <para>
/// Inversions that edges force are counted apart, so a root costs only the earlier fragments that need not be below
/// it. The search then rests on lifting. Take any solved form, put a free fragment F on top, and keep the nesting
/// within each of F's parts. That is a solved form again, and its only new pairs have F above. So:
/// </para>
/// <list type="number">
/// <item>If a free fragment costs nothing, it starts a best solved form, and no other root is tried.</item>
/// <item>A set costs at least what the parts of any one of its splits do, and a root that reaches this is best.</item>
/// </list>
/// <para>
/// In "Every dog might chase a cat, perhaps", an edge puts <i>perhaps</i> above <i>might</i>: one forced inversion.
/// <i>Every</i> costs nothing and goes on top. Then <i>might</i> is earliest but not free, so there is a choice:
/// <i>a</i> costs 1, for <i>might</i>, and so does <i>perhaps</i>, for <i>a</i>. That makes 2 in all.
/// </para>
/// <para>
/// At worst this is exponential. But it branches only while an early fragment waits for a later one, and treebank
/// sentences with 10^20 readings need a few hundred sets, even with their words shuffled.
/// </para>
/// </summary>
internal abstract class FewestInversions
{
    /// <summary>Above any number of inversions, with room to add to it.</summary>
    public const int NoCeiling = int.MaxValue / 2;

    /// <param name="graph">A solvable graph.</param>
    /// <param name="isNet">Whether it is hypernormally connected, which makes splitting quicker.</param>
    /// <param name="order">The scope-bearing fragments as they come in the sentence.</param>
    /// <param name="budget">Pays for the sets that are remembered.</param>
    public static FewestInversions Of(FragmentGraph graph, bool isNet, int[] order, Budget budget) => graph.Count switch
    {
        <= Set64.Capacity => new Search<Set64>(graph, isNet, order, budget),
        <= Set128.Capacity => new Search<Set128>(graph, isNet, order, budget),
        _ => new Search<WideSet>(graph, isNet, order, budget),
    };

    /// <summary>The exact number if it is at most the ceiling, and else a lower bound above the ceiling.</summary>
    /// <param name="fragments">A set that holds all that its members have edges to.</param>
    /// <param name="ceiling">At most <see cref="NoCeiling"/>.</param>
    public abstract int In(WideSet fragments, int ceiling);

    private readonly record struct Bound(int Value, bool IsExact);

    private sealed class Search<TSet> : FewestInversions
        where TSet : struct, IFragmentSet<TSet>
    {
        private const int BytesPerSet = 48, BytesPerFragment = 160;

        private readonly Splitter<TSet> splitter;
        private readonly bool isNet;
        private readonly Budget budget;
        private readonly Dictionary<TSet, Bound> bounds = [];

        // For each fragment, the earlier ones: how many its edges lead to, and which others there are.
        private readonly int[] forced;
        private readonly TSet[] avoidable;

        public Search(FragmentGraph graph, bool isNet, int[] order, Budget budget)
        {
            budget.Charge((long)BytesPerFragment * graph.Count);
            splitter = new(graph, isNet);
            this.isNet = isNet;
            this.budget = budget;
            forced = new int[graph.Count];
            avoidable = new TSet[graph.Count];
            var closed = new bool[graph.Count];
            var below = new List<int>();
            TSet earlier = default;
            foreach (int fragment in order)
            {
                budget.Charge(earlier.Bytes);
                below.Clear();
                graph.Descend(fragment, closed, below);
                foreach (int member in below) closed[member] = false;
                avoidable[fragment] = earlier - TSet.Of([.. below]);
                forced[fragment] = earlier.Count - avoidable[fragment].Count;
                earlier |= TSet.Of(fragment);
            }
        }

        public override int In(WideSet fragments, int ceiling)
        {
            int[] members = fragments.ToArray();
            int unavoidable = 0;
            foreach (int fragment in members) unavoidable += forced[fragment];
            TSet set = TSet.Of(members);
            List<TSet> parts = isNet ? [set] : splitter.ConnectedParts(set);
            return unavoidable + Sum(parts.ConvertAll(part => new Hanging<TSet>(-1, part)), ceiling - unavoidable);
        }

        /// <summary>The cost of several sets, of which each gets the room that the others' bounds leave.</summary>
        private int Sum(List<Hanging<TSet>> parts, int ceiling)
        {
            int sum = 0;
            foreach (var part in parts) sum += bounds.GetValueOrDefault(part.Set).Value;
            foreach (var (_, set) in parts)
            {
                if (sum > ceiling) break;
                var known = bounds.GetValueOrDefault(set);
                if (known.IsExact || !set.HasSeveral) continue;
                int others = sum - known.Value;
                var found = Recursion.StackIsLow
                    ? BranchOnFreshStack(set, known.Value, ceiling - others)
                    : Branch(set, known.Value, ceiling - others);
                budget.Charge(known.Value == 0 ? BytesPerSet + set.Bytes : 0);
                bounds[set] = found;
                sum = others + found.Value;
            }
            return sum;
        }

        private Bound BranchOnFreshStack(TSet set, int floor, int ceiling) =>
            Recursion.OnFreshStack(whole => Branch(whole, floor, ceiling), set);

        /// <summary>Tries the roots of a connected set that is known to cost at least the floor.</summary>
        private Bound Branch(TSet set, int floor, int ceiling)
        {
            var parts = new List<Hanging<TSet>>();
            int best = int.MaxValue;
            foreach (int root in RootsByCost(set))
            {
                // Only a total within the ceiling is exact, and only one below the best so far is of use.
                int cost = Cost(root, set), wanted = Math.Min(ceiling, best - 1);
                if (cost >= best) break;
                parts.Clear();
                if (!splitter.TrySplit(set, root, parts)) continue;
                int below = Sum(parts, wanted - cost);
                best = Math.Min(best, cost + below);
                floor = Math.Max(floor, below);
                if (floor > ceiling) return new(floor, IsExact: false);
                if (best == floor) break;
            }
            Invariant.Holds(best != int.MaxValue, "a set of a solvable graph has a free fragment");
            return new(Math.Max(best, floor), IsExact: best <= ceiling);
        }

        /// <summary>Cheapest first. If one costs nothing, the floor then ends the search after it.</summary>
        private int[] RootsByCost(TSet set)
        {
            TSet sources = splitter.Sources(set);
            var roots = new int[sources.Count];
            var costs = new int[roots.Length];
            int count = 0;
            foreach (int root in sources)
            {
                roots[count] = root;
                costs[count++] = Cost(root, set);
            }
            Array.Sort(costs, roots);
            return roots;
        }

        private int Cost(int root, TSet set) => (avoidable[root] & set).Count;
    }
}
