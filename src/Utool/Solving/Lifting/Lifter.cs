using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Solving.Lifting;

/// <summary>Whether a fragment in the upper hole may swap with that hole's fragment, which then sinks into the lower.</summary>
internal delegate bool Swaps(int upperHole, int lowerHole);

/// <summary>
/// Tells whether swaps can lift a split's root to the top of every solved form of its set.
/// <para>
/// In a net, a fragment G that is free in a set is free in each subtree that holds it, so swapping it with the fragment F
/// above it always gives a solved form. F sinks into the hole that it has in G's split. So G can only be stopped by a
/// <b>blocker</b>: a fragment that may hold G in a hole which does not swap with that one.
/// </para>
/// <para>
/// In "a dog chases a cat" either <i>a</i> always rises. In "a dog does not bark" <i>not</i> blocks it.
/// </para>
/// </summary>
internal sealed class Lifter(Nesting nesting, Swaps swaps, Budget budget)
{
    // By the hole into which they would have to sink.
    private readonly Blocking?[] blocking = new Blocking?[nesting.Fragments.NodeCount];

    public Nesting Nesting => nesting;

    /// <summary>For an unreduced split. False also if that is not known.</summary>
    public bool AlwaysRises(Split split)
    {
        if (split.Root == Split.NoRoot || !nesting.Covers(split.Origin.Fragments)) return false;
        foreach (var (hole, part) in split.Parts)
        {
            if (BlockingOf(hole).Fragments.Overlaps(part.Fragments)) return false;
        }
        return true;
    }

    /// <summary>For an unreduced split of a set that the nesting covers.</summary>
    public WideSet BlockersOf(Split split)
    {
        WideSet blockers = default;
        foreach (var (hole, part) in split.Parts) blockers |= BlockingOf(hole).Fragments & part.Fragments;
        return blockers;
    }

    /// <summary>Whether the root of such a split rises in all solved forms in which it stands above a fragment.</summary>
    public bool RisesFromAbove(Split split, int lower)
    {
        foreach (var (hole, part) in split.Parts)
        {
            foreach (int upper in BlockingOf(hole).Holes)
            {
                bool isInPart = part.Fragments.Contains(nesting.Fragments.FragmentOf(upper));
                if (isInPart && nesting.MayHold(upper, lower)) return false;
            }
        }
        return true;
    }

    private Blocking BlockingOf(int lowerHole) => blocking[lowerHole] ??= FindBlocking(lowerHole);

    private Blocking FindBlocking(int lowerHole)
    {
        var fragments = nesting.Fragments;
        int lower = fragments.FragmentOf(lowerHole);
        List<int> holes = [];
        for (int hole = 0; hole < fragments.NodeCount; hole++)
        {
            if (nesting.MayHold(hole, lower) && !swaps(hole, lowerHole)) holes.Add(hole);
        }
        budget.Charge(100 + 4L * holes.Count + fragments.Count / 8);
        return new([.. holes], WideSet.Of([.. holes.ConvertAll(fragments.FragmentOf)]));
    }

    private sealed record Blocking(int[] Holes, WideSet Fragments);
}
