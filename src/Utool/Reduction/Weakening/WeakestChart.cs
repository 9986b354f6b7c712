using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Weakest readings (Koller and Thater 2010): the solved forms that no rule rewrites into another. An entry is a
/// subgraph with its annotation, and with the splits that would complete a match begun above it.
/// <para>
/// Take "every dog chases a cat" and <c>[+] a(X, every(Y, Z)) -&gt; every(Y, a(X, Z))</c>. The split at <i>a</i> has
/// the part {every, dog, chase} in its body. The unreduced chart also has a split at <i>every</i> with <i>a</i> in its
/// body, so the rule's result is a reading, and the part is forbidden to start with <i>every</i>. That leaves it no
/// split, so the split at <i>a</i> goes. The one at <i>every</i> begins no match, and stays.
/// </para>
/// <para>
/// Whether a rule applies at a node depends only on the annotation, which comes from above, and on the few splits
/// that its left side covers: what hangs from them keeps its fragments and its own arrangement wherever it goes. So
/// forbidding those combinations drops exactly the solved forms that can be rewritten.
/// </para>
/// <para>
/// An entry finds its splits one at a time, so a reading costs about what it takes to prove its own parts not empty.
/// Where no rule can apply, the source's entry is used as it is, with its quick count. Counting the rest visits each
/// of its splits once for each annotation and each set of forbidden splits.
/// </para>
/// </summary>
internal sealed class WeakestChart : Chart
{
    private readonly Chart source;
    private readonly bool isNet;
    private readonly RewriteTable rewrites;
    private readonly Dictionary<Subgraph, AnnotatedSubgraph?[]> annotated = [];

    /// <param name="source">The unreduced chart, or that chart after redundancy elimination.</param>
    /// <param name="whole">The unreduced chart, in which the results of rewriting are looked up.</param>
    /// <param name="rewrites">The rules.</param>
    public WeakestChart(Chart source, Chart whole, RewriteTable rewrites)
        : base(source.Budget.Derive(), source.Fragments)
    {
        Budget.Charge(rewrites.Bytes);
        this.source = source;
        this.rewrites = rewrites;
        isNet = whole is NetChart;
        Roots = new(whole, rewrites, Budget);
    }

    public override bool YieldsTrees => source.YieldsTrees;

    public override FragmentGraph Necessary => source.Necessary;

    public override bool CountIsCostly => true;

    public RootChooser Roots { get; }

    /// <summary>Whether a split of the source can only ever stand for one split here, or for none.</summary>
    public bool IsSimple(Split split, int annotation) =>
        split.Root == Split.NoRoot || LookedUp(rewrites.At(split.Root, annotation)).Length == 0;

    /// <summary>What stands for a simple split of the source, or null if it leaves no solved form.</summary>
    public Split? Refine(Split split, int annotation) => Narrow(split, annotation, Rotations(split, annotation));

    /// <summary>All that stands for any split of the source, given the combinations forbidden from above.</summary>
    public List<Split> Refine(Split split, int annotation, Split[][] inherited)
    {
        Invariant.Holds(split.Root != Split.NoRoot, "nothing is forbidden at the start");
        var unreduced = split.Unreduced;
        List<Split[]> combinations = [];
        foreach (var rewrite in LookedUp(rewrites.At(split.Root, annotation)))
            RewriteLookup.Find(rewrite, unreduced, combinations);
        foreach (var combination in inherited)
        {
            if (combination[0] == unreduced) combinations.Add(combination[1..]);
        }

        List<Split> refined = [];
        foreach (var forbidden in Forbidding.Alternatives(unreduced, combinations, Rotations(split, annotation), Budget))
        {
            if (Narrow(split, annotation, forbidden) is { } narrowed) refined.Add(narrowed);
        }
        return refined;
    }

    protected override Subgraph MakeStart() => Get(source.Start, rewrites.StartAnnotation, default);

    /// <summary>A rotation has a quicker test, unless several parts may hang from one hole.</summary>
    private Rewrite[] LookedUp(FragmentRules rules) => isNet || YieldsTrees ? rules.NonRotations : rules.Rewrites;

    private ForbiddenSplits[] Rotations(Split split, int annotation)
    {
        var parts = split.Parts;
        var forbidden = new ForbiddenSplits[parts.Length];
        if (split.Root == Split.NoRoot || !(isNet || YieldsTrees)) return forbidden;
        for (int i = 0; i < parts.Length; i++)
        {
            var lowerHoles = rewrites.At(split.Root, annotation).RotationsAt(parts[i].Node);
            if (lowerHoles.IsEmpty) continue;
            forbidden[i] = Forbidding.Rotations(split.Unreduced, i, lowerHoles, rewrites.LiftedUnder(annotation), isNet);
        }
        return forbidden;
    }

    /// <summary>The split with entries of this chart as its parts, or null if one of them is empty.</summary>
    private Split? Narrow(Split split, int annotation, ForbiddenSplits[] forbidden)
    {
        var parts = new Part[forbidden.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            var (node, whole) = split.Parts[i];
            int carried = split.Root == Split.NoRoot ? annotation : rewrites.At(split.Root, annotation).AnnotationAt(node);
            parts[i] = new(node, Get(whole, carried, forbidden[i]));
            if (parts[i].Subgraph != whole && parts[i].Subgraph.IsEmpty) return null;
        }
        Budget.Charge(Split.Bytes(parts.Length));
        return split.With(parts);
    }

    private Subgraph Get(Subgraph subgraph, int annotation, ForbiddenSplits forbidden)
    {
        if (forbidden.IsEmpty && !rewrites.CanApply(subgraph.Fragments, annotation)) return subgraph;
        if (!annotated.TryGetValue(subgraph, out var byAnnotation))
            annotated[subgraph] = byAnnotation = new AnnotatedSubgraph?[rewrites.AnnotationCount];
        return (byAnnotation[annotation] ??= new(this, subgraph, annotation)).Without(forbidden);
    }
}
