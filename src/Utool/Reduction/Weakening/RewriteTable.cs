using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// All rewrites of one graph, by fragment and annotation, and the sets of fragments in which none can apply. It does
/// not change once it is made.
/// <para>
/// An annotation is dead if no rule applies under it or under any that can follow it, as with a neutral polarity. A
/// fragment shields what its edges lead to through a hole that is always dead. In "Kim says that the dog did not
/// bark", <i>say</i> passes no polarity on. So it shields <i>not</i>, a rule that swaps <i>the</i> and <i>not</i>
/// applies in no reading, and the readings can be counted without a chart.
/// </para>
/// </summary>
internal sealed class RewriteTable
{
    private readonly FragmentGraph necessary;
    private readonly WideSet?[] ancestors;

    // By annotation. Null for one that no node can carry.
    private readonly FragmentRules[]?[] rules;
    private readonly Guarded[]?[] reachable;
    private readonly WideSet[] lifted;

    /// <param name="plain">The unreduced chart.</param>
    /// <param name="matcher">The rules.</param>
    /// <param name="leftToElimination">
    /// After elimination, the swaps that it knows. Rules must not make those, nor use equations: they could drop
    /// the one reading that stands for a class in favour of one that is gone.
    /// </param>
    public RewriteTable(Chart plain, RuleMatcher matcher, Permutations? leftToElimination)
    {
        necessary = plain.Necessary;
        ancestors = new WideSet?[necessary.Count];
        StartAnnotation = matcher.Annotations.Start;
        rules = new FragmentRules[]?[matcher.Annotations.Count];
        reachable = new Guarded[]?[rules.Length];
        lifted = new WideSet[rules.Length];

        var budget = plain.Budget.Derive();
        var found = Following(StartAnnotation, annotation =>
            rules[annotation] = Match(annotation, matcher, leftToElimination, budget));
        var rewrites = found.ToDictionary(annotation => annotation, RewritesAtOrAfter);
        var deadEdges = Array.FindAll(necessary.Edges, edge =>
            necessary.Fragments.Holes(edge.From).Contains(edge.Node)
            && found.TrueForAll(annotation => rewrites[At(edge.From, annotation).AnnotationAt(edge.Node)].Count == 0));
        foreach (int annotation in found)
        {
            budget.Charge(64L * rewrites[annotation].Count);
            reachable[annotation] = [.. rewrites[annotation].Select(rewrite => Guard(rewrite, deadEdges))];
            var rotations = rules[annotation]!.SelectMany(fragment => fragment.Rewrites).Where(each => each.IsRotation);
            lifted[annotation] = WideSet.Of([.. rotations.Select(rotation => rotation.NewRoot)]);
        }
        Bytes = found.Sum(annotation => rules[annotation]!.Sum(fragment => fragment.Bytes));
    }

    public int StartAnnotation { get; }

    /// <summary>Annotations are the numbers below this.</summary>
    public int AnnotationCount => rules.Length;

    /// <summary>What it takes, for the memory meter.</summary>
    public long Bytes { get; }

    /// <summary>False if the rules are sure to drop no reading.</summary>
    public bool CanApplyAnywhere => CanApply(FragmentSet.All<WideSet>(necessary.Count), StartAnnotation);

    public FragmentRules At(int fragment, int annotation) => rules[annotation]![fragment];

    /// <summary>The fragments that some rotation lifts over a fragment whose root carries this.</summary>
    public WideSet LiftedUnder(int annotation) => lifted[annotation];

    /// <summary>False if no rule applies in any solved form of a subgraph whose root carries this.</summary>
    public bool CanApply(WideSet subgraph, int annotation)
    {
        foreach (var (rewrite, shields) in reachable[annotation]!)
        {
            if (rewrite.LiesIn(subgraph) && !shields.Overlaps(subgraph)) return true;
        }
        return false;
    }

    /// <summary>An annotation and all that can occur below a node that carries it.</summary>
    private static List<int> Following(int start, Func<int, FragmentRules[]> rulesUnder)
    {
        List<int> found = [start];
        for (int next = 0; next < found.Count; next++)
        {
            foreach (var fragment in rulesUnder(found[next]))
            {
                foreach (int annotation in fragment.Annotations)
                {
                    if (!found.Contains(annotation)) found.Add(annotation);
                }
            }
        }
        return found;
    }

    private FragmentRules[] Match(int annotation, RuleMatcher matcher, Permutations? leftToElimination, Budget budget)
    {
        bool IsKnownSwap(Rewrite rewrite) =>
            rewrite.IsRotation && leftToElimination.Permute(rewrite.Before[0].Hole, rewrite.After[0].Hole);

        var matched = new FragmentRules[necessary.Count];
        for (int fragment = 0; fragment < matched.Length; fragment++)
        {
            var carried = matcher.Annotations.Within(fragment, annotation);
            var rewrites = matcher.Weakenings(fragment, carried);
            if (leftToElimination is null) rewrites.AddRange(matcher.Equations(fragment));
            else rewrites.RemoveAll(IsKnownSwap);
            rewrites.RemoveAll(rewrite => BreaksAnEdge(rewrite.Before) || BreaksAnEdge(rewrite.After));
            matched[fragment] = new(carried, rewrites);
            budget.Charge(matched[fragment].Bytes);
        }
        return matched;
    }

    private List<Rewrite> RewritesAtOrAfter(int annotation)
    {
        var following = Following(annotation, next => rules[next]!);
        return [.. following.SelectMany(next => rules[next]!).SelectMany(fragment => fragment.Rewrites)];
    }

    private bool BreaksAnEdge(Plug[] plugs) =>
        Array.Exists(plugs, plug => AtOrAbove(necessary.Fragments.FragmentOf(plug.Hole)).Contains(plug.Fragment));

    /// <summary>
    /// What a rewrite matches is one piece of the tree. So what is above some of it, and no part of it, is above all.
    /// </summary>
    private Guarded Guard(Rewrite rewrite, FragmentEdge[] deadEdges)
    {
        var above = AtOrAbove(rewrite.Root);
        foreach (var plug in rewrite.Before) above |= AtOrAbove(plug.Fragment);
        var shielding = deadEdges.Where(edge => above.Contains(edge.To) && !rewrite.Matches(edge.From));
        return new(rewrite, WideSet.Of([.. shielding.Select(edge => edge.From)]));
    }

    private WideSet AtOrAbove(int fragment)
    {
        if (ancestors[fragment] is { } known) return known;
        var found = new List<int>();
        necessary.Ascend(fragment, new bool[necessary.Count], found);
        return ancestors[fragment] ??= WideSet.Of([.. found]);
    }

    /// <summary>A rewrite, which does not apply in a subgraph that holds one of its shields.</summary>
    private sealed record Guarded(Rewrite Rewrite, WideSet Shields);
}
