using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Weakest readings (Koller and Thater 2010): the solved forms that no rule rewrites into another. An entry is a
/// subgraph with its annotation, and with the splits that would complete a match begun above it.
/// </summary>
internal sealed class WeakestChart : Chart
{
    private readonly Chart source;
    private readonly bool isNet;
    private readonly RuleMatcher matcher;
    private readonly Permutations? leftToElimination;
    private readonly Rules?[] rulesAt;
    private readonly Dictionary<Subgraph, Annotated?[]> annotated = [];
    private readonly List<Split> scratch = [];

    /// <param name="source">The unreduced chart, or that chart after redundancy elimination.</param>
    /// <param name="whole">The unreduced chart, in which the results of rewriting are looked up.</param>
    /// <param name="matcher">The rules.</param>
    /// <param name="leftToElimination">
    /// After elimination, the swaps that it knows. Rules must not make those, nor use equations: they could drop
    /// the one reading that stands for a class in favour of one that is gone.
    /// </param>
    public WeakestChart(Chart source, Chart whole, RuleMatcher matcher, Permutations? leftToElimination)
        : base(source.Budget.Derive(), source.Fragments)
    {
        this.source = source;
        this.matcher = matcher;
        this.leftToElimination = leftToElimination;
        isNet = whole is NetChart;
        rulesAt = new Rules?[Fragments.Count * matcher.Rules.Annotations.Count];
    }

    public override bool YieldsTrees => source.YieldsTrees;

    protected override Subgraph MakeStart() => Get(source.Start, matcher.Rules.StartAnnotation, default);

    private Entry Get(Subgraph subgraph, int annotation, Bans bans)
    {
        if (!annotated.TryGetValue(subgraph, out var variants))
            annotated[subgraph] = variants = new Annotated?[matcher.Rules.Annotations.Count];
        return (variants[annotation] ??= new(this, subgraph, annotation)).Get(bans);
    }

    private Rules RulesAt(int fragment, int annotation) =>
        rulesAt[annotation * Fragments.Count + fragment] ??= FindRules(fragment, annotation);

    private Rules FindRules(int fragment, int annotation)
    {
        var rewrites = matcher.Weakenings(fragment, annotation);
        if (leftToElimination is null) rewrites.AddRange(matcher.Equations(fragment));
        else
            rewrites.RemoveAll(rewrite =>
                rewrite.IsRotation && leftToElimination.Permute(rewrite.Before[0].Hole, rewrite.After[0].Hole));

        var rules = new Rules(
            [.. rewrites.Where(rewrite => !isNet || !rewrite.IsRotation)],
            Fragments.Nodes(fragment).ToArray());
        foreach (var (i, node) in rules.Nodes.Index())
        {
            rules.Annotations[i] = matcher.AnnotationAt(node, annotation);
            if (!isNet) continue;
            rules.Rotations[i] = WideSet.Of([
                .. rewrites
                    .Where(rewrite => rewrite.IsRotation && rewrite.Before[0].Hole == node)
                    .Select(rewrite => rewrite.After[0].Hole),
            ]);
        }
        return rules;
    }

    /// <summary>
    /// Adds the splits that stand for one split of the source, with all bans handed down to its parts.
    /// </summary>
    private void Refine(Split split, int annotation, Split[][]? inherited, List<Split> refined)
    {
        if (split.Root == Split.NoRoot)
        {
            Add(split, TopParts(split, annotation), refined);
            return;
        }
        var rules = RulesAt(split.Root, annotation);
        var unreduced = split.Unreduced;
        Bans Rotations(int part) =>
            PartBans.OfRotations(unreduced, part, rules.Rotations[rules.IndexOf(split.Parts[part].Node)]);
        if (rules.Others.Length == 0 && inherited is null)
        {
            var parts = new Part[split.Parts.Length];
            for (int i = 0; i < parts.Length; i++) parts[i] = Refine(split.Parts[i], rules, Rotations(i));
            Add(split, parts, refined);
            return;
        }

        List<Split[]> open = [];
        foreach (var rewrite in rules.Others) RewriteSites.Find(rewrite, unreduced, open);
        foreach (var ban in inherited ?? [])
        {
            if (ban[0] == unreduced) open.Add(ban[1..]);
        }
        var bans = new Bans[split.Parts.Length];
        for (int i = 0; i < bans.Length; i++) bans[i] = Rotations(i);
        foreach (var alternative in PartBans.HandDown(unreduced, open, bans, Budget))
        {
            var parts = new Part[bans.Length];
            for (int i = 0; i < parts.Length; i++) parts[i] = Refine(split.Parts[i], rules, alternative[i]);
            Add(split, parts, refined);
        }
    }

    private Part[] TopParts(Split split, int annotation) =>
        Array.ConvertAll(split.Parts, part => part with { Subgraph = Get(part.Subgraph, annotation, default) });

    private Part Refine(Part part, Rules rules, Bans bans) =>
        part with
        {
            Subgraph = Get(part.Subgraph, rules.Annotations[rules.IndexOf(part.Node)], bans),
        };

    private void Add(Split split, Part[] parts, List<Split> refined)
    {
        foreach (var part in parts)
        {
            if (part.Subgraph.IsEmpty) return;
        }
        Budget.Charge(Split.Bytes(parts.Length));
        refined.Add(split.With(parts));
    }

    /// <summary>What the rules say about one fragment under one annotation.</summary>
    private sealed record Rules(Rewrite[] Others, int[] Nodes)
    {
        /// <summary>What each node carries.</summary>
        public int[] Annotations { get; } = new int[Nodes.Length];

        /// <summary>In a net: for each hole, the holes of other fragments with which a rule rotates it.</summary>
        public WideSet[] Rotations { get; } = new WideSet[Nodes.Length];

        public int IndexOf(int node) => Nodes.AsSpan().IndexOf(node);
    }

    /// <summary>
    /// A subgraph under one annotation. Its entries differ only in their bans, and share their splits.
    /// </summary>
    private sealed class Annotated(WeakestChart chart, Subgraph source, int annotation)
    {
        private Entry?[] entries = new Entry?[2];
        private int entryCount;
        private Split?[]? shared;

        public Subgraph Source => source;

        /// <summary>Most have one or two entries, and a dictionary would take more memory than those do.</summary>
        public Entry Get(Bans bans)
        {
            if (SlotOf(bans) is { } known) return known;
            if (++entryCount == entries.Length - entries.Length / 8)
            {
                (var old, entries) = (entries, new Entry?[2 * entries.Length]);
                foreach (var entry in old)
                {
                    if (entry is not null) SlotOf(entry.Bans) = entry;
                }
            }
            return SlotOf(bans) = new(this, bans);
        }

        public Split[] SplitsWithout(Bans bans)
        {
            var splits = source.Splits;
            shared ??= new Split?[splits.Length];
            // The recursion shares one list, each call using its end.
            var kept = chart.scratch;
            int start = kept.Count;
            for (int i = 0; i < splits.Length; i++)
            {
                if (bans.Masks(splits[i])) continue;
                int first = kept.Count;
                if (bans.Combinations is null && shared[i] is { } known) kept.Add(known);
                else chart.Refine(splits[i], annotation, bans.Combinations, kept);
                if (bans.Combinations is null && kept.Count == first + 1) shared[i] = kept[first];
            }
            var result = CollectionsMarshal.AsSpan(kept)[start..].ToArray();
            kept.RemoveRange(start, result.Length);
            chart.Budget.Charge(200 + 8 * result.Length);
            return result;
        }

        private ref Entry? SlotOf(Bans bans)
        {
            int at = bans.GetHashCode() & (entries.Length - 1);
            while (entries[at] is { } entry && !entry.Bans.Equals(bans)) at = (at + 1) & (entries.Length - 1);
            return ref entries[at];
        }
    }

    private sealed class Entry(Annotated annotated, Bans bans) : Subgraph(annotated.Source.Size)
    {
        public Bans Bans => bans;

        public override WideSet Fragments => annotated.Source.Fragments;

        protected override Split[] FindSplits() => annotated.SplitsWithout(bans);
    }
}
