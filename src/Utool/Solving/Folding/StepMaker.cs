using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Solving.Folding;

/// <summary>A chain in the making. For each of its guests, the tower holds the guest and all that is tied above it.</summary>
internal readonly record struct Gathering(Placement Placement, WideSet[] Towers);

/// <summary>Makes the steps that a <see cref="FoldPlanner"/> decides on, and works out the marks that each needs.</summary>
internal sealed class StepMaker(Scaffold scaffold, Alphabet alphabet, DemandIndex demands)
{
    private const int None = Scaffold.None;

    private readonly bool hasFreeGuests = Array.Exists(
        scaffold.Members.ToArray(),
        each => scaffold.IsFloater(each) && scaffold.IsLoose(each) && alphabet.KindOf(scaffold.Body(each)) == Alphabet.Free);

    private bool isBeyondReach;

    public EmptyStep Empty { get; } = new();

    /// <summary>How many merges have been made.</summary>
    public int Merges { get; set; }

    /// <summary>Whether a step was asked for that letters cannot express.</summary>
    public bool IsBeyondReach => isBeyondReach || demands.IsOutOfMarks;

    /// <summary>Puts a floater below what has left its holes.</summary>
    public Placement Put(int floater, Placement bare, Placement above)
    {
        var both = above.With(bare, Empty);
        bool mayBeStuck = above.Waiting.Contains(floater);
        return both with { Step = new PutStep(above.Step, floater, KindOf(floater), demands.Marks(both.Waiting), mayBeStuck) };
    }

    /// <summary>Merges two chains that have no demands on each other.</summary>
    public Placement Join(Placement left, Placement right) =>
        left.With(right, left.Step == Empty ? right.Step : Merge(left, right, default));

    /// <summary>Merges a floater's offer into a chain, or else a guest.</summary>
    public Gathering Admit(Gathering gathering, int floater, Offer offer)
    {
        var (left, towers) = gathering;
        var right = offer.Placement;
        if (floater == None)
        {
            isBeyondReach |= towers.Length == Letter.MostGuests;
            var visit = Merge(left, right, new(First: Letter.Guest(towers.Length)));
            return new(left.With(right, visit), [.. towers, right.Placed]);
        }

        ulong tied = 0;
        towers = towers.Length == 0 ? towers : [.. towers];
        for (int guest = 0; guest < towers.Length; guest++)
        {
            if (!towers[guest].Overlaps(offer.Needs)) continue;
            towers[guest] |= right.Placed;
            // A guest without a letter counts as standing in the lowest block that is tied above it.
            if (hasFreeGuests) tied |= Letter.Guest(guest);
        }
        ulong inherited = KindOf(floater) == Alphabet.Free ? demands.Marks(right.Waiting) : 0;
        var shuffle = new Shuffle(demands.KnownMark(floater), inherited, tied);
        bool isFirst = left.Step == Empty && tied == 0;
        return new(left.With(right, isFirst ? right.Step : Merge(left, right, shuffle)), towers);
    }

    /// <summary>Closes an anchor's chain, unless it holds what may not stand below its hole.</summary>
    public void Leave(int anchor, Gathering gathering, Placements leaving)
    {
        var (placement, towers) = gathering;
        if (anchor == scaffold.Top)
        {
            leaving.Add(placement with { Step = new LeaveStep(placement.Step, new(anchor, None, Letter.Rigid, 0, 0, 0)) });
            return;
        }

        int hole = scaffold.HoleAbove(anchor), owner = scaffold.Fragments.FragmentOf(hole), kind = alphabet.KindOf(hole);
        if (!demands.Admits(hole, placement.Placed)) return;
        ulong mark = placement.Waiting.Contains(owner) ? demands.KnownMark(owner) : 0;
        // What is lifted past a stuck block has to be kept apart from the owner's own block, and so there has to be one.
        isBeyondReach |= mark != 0 && kind != Letter.Rigid && !(scaffold.IsFloater(owner) && KindOf(owner) == kind);

        ulong all = 0, free = 0;
        for (int guest = 0; guest < towers.Length; guest++)
        {
            all |= Letter.Guest(guest);
            if (!towers[guest].Overlaps(demands.TargetsOf(owner))) free |= Letter.Guest(guest);
        }
        leaving.Add(placement with { Step = new LeaveStep(placement.Step, new(anchor, hole, kind, mark, all, free)) });
    }

    private int KindOf(int floater) => alphabet.KindOf(scaffold.Body(floater));

    private MergeStep Merge(Placement left, Placement right, Shuffle shuffle)
    {
        Merges++;
        return new(left.Step, right.Step, shuffle);
    }
}
