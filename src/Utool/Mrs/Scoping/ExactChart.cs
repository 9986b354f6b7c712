using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Mrs.Scoping;

/// <summary>Scopes any MRS by the definition, with memoisation. It serves those that have no scaffold.</summary>
internal static class ExactChart
{
    public static Chart Of(ScopeProblem problem, Budget budget) => problem.Fragments.Count switch
    {
        <= Set64.Capacity => new Search<Set64>(problem, budget),
        <= Set128.Capacity => new Search<Set128>(problem, budget),
        _ => new Search<WideSet>(problem, budget),
    };

    /// <summary>
    /// The set of fragments below a hole says all that matters: a qeq is still pending there exactly if its
    /// label is in the set and its hole is not.
    /// </summary>
    private sealed class Search<TSet> : SearchChart<TSet>
        where TSet : struct, IFragmentSet<TSet>
    {
        private readonly ScopeProblem problem;
        private readonly Splitter<TSet> splitter;
        private readonly FragmentGraph graph;
        private readonly TSet[] barredFrom;
        private readonly TSet all;
        private readonly TSet anchors;
        private readonly bool bodiesBranch;
        private bool? consistent;

        public Search(ScopeProblem problem, Budget budget)
            : base(budget, problem.Fragments)
        {
            this.problem = problem;
            graph = problem.Dominance();
            splitter = new(graph, hypernormal: false);
            all = FragmentSet.All<TSet>(Fragments.Count);
            barredFrom = new TSet[Fragments.NodeCount];
            foreach (var (from, node, to) in graph.Edges)
            {
                foreach (int hole in Fragments.Holes(from))
                {
                    if (!Fragments.IsAtOrAbove(node, hole)) barredFrom[hole] |= TSet.Of(to);
                }
            }
            for (int fragment = 0; fragment < Fragments.Count; fragment++)
            {
                if (problem.TransparentHoles(fragment) == 0) anchors |= TSet.Of(fragment);
                bodiesBranch |= problem.TransparentHoles(fragment) > 1;
            }
        }

        public override bool YieldsTrees => true;

        public override FragmentGraph Necessary => graph;

        protected override TSet[]? ConnectedParts() =>
            (consistent ??= problem.IsBalanced && problem.IsConsistent(Budget.Token)) ? [all] : null;

        protected override WideSet FragmentsOf(TSet key) => key.Widen();

        protected override IEnumerable<(int Root, Hanging<TSet>[] Parts)> Candidates(TSet key)
        {
            TSet pending = default;
            foreach (var qeq in problem.Qeqs)
            {
                if (key.Contains(qeq.To) && (qeq.From < 0 || !key.Contains(qeq.From))) pending |= TSet.Of(qeq.To);
            }
            if (!bodiesBranch && (pending & anchors).HasSeveral) yield break;

            TSet roots = splitter.Sources(key);
            if (problem.TopFragment >= 0 && key.Contains(problem.TopFragment)) roots &= TSet.Of(problem.TopFragment);
            foreach (int root in roots)
            {
                foreach (var parts in Pluggings(root, splitter.ConnectedParts(key.Without(root)), pending))
                    yield return (root, parts);
            }
        }

        /// <summary>
        /// Deals the connected parts to the root's holes, so that each hole gets what can be one tree.
        /// </summary>
        private IEnumerable<Hanging<TSet>[]> Pluggings(int root, List<TSet> parts, TSet pending)
        {
            var holes = Fragments.Holes(root).ToArray();
            var options = new List<int>[parts.Count];
            var surplus = new int[parts.Count];
            for (int part = 0; part < parts.Count; part++)
            {
                options[part] = [];
                for (int i = 0; i < holes.Length; i++)
                {
                    bool barred =
                        parts[part].Overlaps(barredFrom[holes[i]])
                        || (!problem.IsTransparent(holes[i]) && parts[part].Overlaps(pending));
                    if (!barred) options[part].Add(i);
                }
                if (options[part].Count == 0) yield break;
                foreach (int fragment in parts[part]) surplus[part] += 1 - Fragments.Holes(fragment).Length;
            }

            var chosen = new int[parts.Count];
            var sums = new int[holes.Length];
            while (true)
            {
                // Trying takes no memory, but is metered so that a hopeless search ends like any other.
                Budget.Charge(4);
                Array.Clear(sums);
                for (int part = 0; part < parts.Count; part++) sums[options[part][chosen[part]]] += surplus[part];
                if (!sums.AsSpan().ContainsAnyExcept(1))
                {
                    var plugging = Array.ConvertAll(holes, hole => new Hanging<TSet>(hole, default));
                    for (int part = 0; part < parts.Count; part++)
                    {
                        ref var hanging = ref plugging[options[part][chosen[part]]];
                        hanging = hanging with { Set = hanging.Set | parts[part] };
                    }
                    yield return plugging;
                }

                int digit = parts.Count - 1;
                for (; digit >= 0 && ++chosen[digit] == options[digit].Count; digit--) chosen[digit] = 0;
                if (digit < 0) yield break;
            }
        }
    }
}
