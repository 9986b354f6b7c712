using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Lifting;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Says which splits of a subgraph may start a weakest solved form, and in what order to try them. Its aim is to keep
/// out of dead ends, since showing that one is dead may mean trying all subsets of the quantifiers.
/// <para>
/// Say the rules sink <i>a</i> below <i>every</i>, and a set has one free <i>every</i> and twenty <i>a</i>. Of any that
/// stand above <i>every</i>, the lowest can be rewritten. So <i>every</i> has to be the root, and no other is tried. In
/// general, take free fragments that the rules lift over all that may stand above them, except each other. The highest
/// of them is the root, or else a rule applies just above it.
/// </para>
/// </summary>
internal sealed class RootChooser(Chart whole, RewriteTable rewrites, Budget budget)
{
    private readonly Lifter?[] lifters = new Lifter?[rewrites.AnnotationCount];
    private Nesting? nesting;

    /// <summary>Unreduced splits, for an entry of the unreduced or the eliminated chart.</summary>
    public Split[] Candidates(Subgraph source, int annotation)
    {
        var splits = source is EliminatedEntry eliminated ? eliminated.Candidates : source.Splits;
        if (splits is [] or [{ Root: Split.NoRoot }, ..]) return splits;
        var forced = ForcedRoots(source, splits[0].Origin, annotation);
        if (!forced.IsEmpty) splits = Array.FindAll(splits, split => forced.Contains(split.Root));
        return splits.Length > 1 ? SafestFirst(splits, annotation) : splits;
    }

    /// <summary>Puts those last that may begin a match. One that forbids nothing hardly ever leads into a dead end.</summary>
    private Split[] SafestFirst(Split[] splits, int annotation)
    {
        var ordered = new Split[splits.Length];
        int safe = 0, risky = splits.Length;
        foreach (var split in splits)
        {
            bool mayBeginMatch = rewrites.At(split.Root, annotation).StartsRewriteIn(split.Origin.Fragments);
            ordered[mayBeginMatch ? --risky : safe++] = split;
        }
        ordered.AsSpan(risky).Reverse();
        return ordered;
    }

    /// <summary>Fragments of which one is the root of each weakest solved form. Empty if none are known.</summary>
    private WideSet ForcedRoots(Subgraph source, Subgraph unreduced, int annotation)
    {
        var lifted = rewrites.LiftedUnder(annotation);
        if (!lifted.Overlaps(unreduced.Fragments) || LifterUnder(annotation) is not { } lifter) return default;
        if (!lifter.Nesting.Covers(unreduced.Fragments)) return default;

        List<(int Root, WideSet Blockers)> rising = [];
        WideSet roots = default;
        foreach (var split in unreduced.Splits)
        {
            if (!lifted.Contains(split.Root)) continue;
            var blockers = lifter.BlockersOf(split);
            if (source is EliminatedEntry eliminated) blockers -= eliminated.NeverAbove(split.Root);
            rising.Add((split.Root, blockers));
            roots |= WideSet.Of(split.Root);
        }
        while (rising.FindIndex(each => !each.Blockers.IsSubsetOf(roots)) is >= 0 and int blocked)
        {
            roots = roots.Without(rising[blocked].Root);
            rising.RemoveAt(blocked);
        }
        return roots;
    }

    /// <summary>Its swaps are the rotations that apply under this annotation, through holes that pass it on.</summary>
    private Lifter? LifterUnder(int annotation)
    {
        if (lifters[annotation] is { } known) return known;
        nesting ??= Nesting.Of(whole, budget);
        return nesting is null ? null : lifters[annotation] = new(nesting, Rotations(annotation), budget);
    }

    private Swaps Rotations(int annotation) => (upperHole, lowerHole) =>
    {
        var rules = rewrites.At(whole.Fragments.FragmentOf(upperHole), annotation);
        return rules.AnnotationAt(upperHole) == annotation && rules.RotationsAt(upperHole).Contains(lowerHole);
    };
}
