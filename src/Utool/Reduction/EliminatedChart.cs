using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Lifting;
using Utool.Solving.Sets;

namespace Utool.Reduction;

/// <summary>
/// Redundancy elimination (Koller and Thater 2006; Koller, Regneri and Thater 2008). Each set orders its splits, and a
/// solved form is dropped if swaps can lift a fragment to the top of a subtree so that an earlier split starts it. An
/// entry is a set with its <b>sleepers</b>: the splits to which its solved forms must not be liftable, as in the sleep
/// sets of partial-order reduction.
/// <para>
/// Take "a dog does not chase a cat" with the order D, C, <i>not</i>, where the two quantifiers D and C swap. The split
/// at D comes first, and has no sleepers. Below the split at C, D is asleep, since C D … would swap into D C …. But
/// <i>not</i> swaps with nothing, so below it D wakes, and C <i>not</i> D is kept. Of six readings, four are left.
/// </para>
/// <para>
/// A solved form is dropped only for an equivalent one that is earlier in preorder, so the earliest of each class
/// stays. Another stays with it only if every way from there to an earlier one has to sink something first.
/// </para>
/// <para>
/// The first solved form opens only its own sets, since no first split has sleepers. The whole chart can have more entries
/// than the unreduced one. But where a root always rises, as a name does, the set keeps only that split.
/// </para>
/// </summary>
internal sealed class EliminatedChart : Chart
{
    private readonly Chart whole;
    private readonly Permutations permutations;
    private readonly Lifter? lifter;
    private readonly int[] places;
    private readonly Dictionary<Subgraph, OrderedSet> sets = [];
    private readonly List<int> scratch = [];

    /// <param name="whole">An unreduced chart with one entry per set.</param>
    /// <param name="permutations">The holes that permute.</param>
    public EliminatedChart(Chart whole, Permutations permutations)
        : base(whole.Budget.Derive(), whole.Fragments)
    {
        this.whole = whole;
        this.permutations = permutations;
        places = PlacesByMobility();
        if (Nesting.Of(whole, Budget) is { } nesting) lifter = new(nesting, permutations.Permute, Budget);
    }

    public override bool YieldsTrees => whole.YieldsTrees;

    public override bool IsEmpty => whole.IsEmpty;

    public override FragmentGraph Necessary => whole.Necessary;

    public override bool CountIsCostly => true;

    /// <summary>An unreduced split with entries of this chart as its parts, or null if one of them is empty.</summary>
    /// <param name="split">The split.</param>
    /// <param name="sleepers">Other splits of its set, to which its solved forms must not be liftable.</param>
    public Split? Reduce(Split split, List<Split> sleepers)
    {
        Invariant.Holds(!sleepers.Contains(split), "a split that is asleep is not tried");
        var parts = new Part[split.Parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            var (node, part) = split.Parts[i];
            if (Get(part, SleepersOfPart(split, i, sleepers)) is not { IsEmpty: false } reduced) return null;
            parts[i] = new(node, reduced);
        }
        Budget.Charge(Split.Bytes(parts.Length));
        return split.With(parts);
    }

    /// <summary>What cannot stand above a fragment while a split is asleep, because its root would rise from there.</summary>
    public WideSet KeptFromAbove(Split sleeper, int lower)
    {
        bool rises = IsLikeNet(sleeper.Origin) && lifter!.RisesFromAbove(sleeper, lower);
        return rises ? lifter!.Nesting.AtOrBelow(sleeper.Root) : default;
    }

    protected override Subgraph MakeStart() => Get(whole.Start, asleep: default)!;

    /// <summary>Any order is sound. With the most mobile fragments first, one reading per class is nearly always left.</summary>
    private int[] PlacesByMobility()
    {
        int Mobility(int fragment) => Fragments.Holes(fragment).ToArray().Sum(permutations.PartnerCount);
        var found = new int[Fragments.Count];
        foreach (var (place, fragment) in Enumerable.Range(0, found.Length).OrderByDescending(Mobility).Index())
            found[fragment] = place;
        return found;
    }

    private bool IsLikeNet(Subgraph source) => lifter is not null && lifter.Nesting.Covers(source.Fragments);

    /// <summary>Null if a sleeper always rises, so that no solved form is left.</summary>
    private EliminatedEntry? Get(Subgraph source, WideSet asleep)
    {
        if (!sets.TryGetValue(source, out var set)) sets[source] = set = Order(source);
        if (asleep.Overlaps(set.AlwaysRising)) return null;
        if (asleep.IsEmpty) return set.Awake ??= MakeEntry(source, set, asleep);
        set.BySleepers ??= [];
        if (set.BySleepers.TryGetValue(asleep, out var entry)) return entry;
        return set.BySleepers[asleep] = MakeEntry(source, set, asleep);
    }

    private EliminatedEntry MakeEntry(Subgraph source, OrderedSet set, WideSet asleep)
    {
        Budget.Charge(EliminatedEntry.MeteredBytes);
        return new(this, source, set.Candidates, asleep);
    }

    /// <summary>A split that always rises goes first, and then no other has a solved form left.</summary>
    private OrderedSet Order(Subgraph source)
    {
        var splits = source.Splits;
        Budget.Charge(150 + 8 * splits.Length);
        scratch.Clear();
        Split? first = null;
        foreach (var split in splits)
        {
            if (lifter is null || !lifter.AlwaysRises(split)) continue;
            scratch.Add(split.Index);
            if (first is null || PlaceOf(split) < PlaceOf(first)) first = split;
        }
        return new(first is null ? [.. splits.OrderBy(PlaceOf)] : [first], ScratchSet());
    }

    private int PlaceOf(Split split) => split.Root == Split.NoRoot ? 0 : places[split.Root];

    /// <summary>The splits of one part from which a swap with the root above leads to one of the sleepers.</summary>
    private WideSet SleepersOfPart(Split upper, int part, List<Split> sleepers)
    {
        var (hole, below) = upper.Parts[part];
        if (hole < 0 || sleepers.Count == 0) return default;
        // In a net, the roots alone fix where everything hangs.
        bool isLikeNet = IsLikeNet(upper.Origin);
        scratch.Clear();
        foreach (var lifted in sleepers)
        {
            if (!below.Fragments.Contains(lifted.Root)) continue;
            int sunk = lifted.PartWith(upper.Root);
            if (!permutations.Permute(hole, lifted.Parts[sunk].Node)) continue;
            foreach (var lower in below.SplitsAt(lifted.Root))
            {
                if (isLikeNet || Rotation.Leads(upper, part, lower, lifted, sunk)) scratch.Add(lower.Index);
            }
        }
        return ScratchSet();
    }

    private WideSet ScratchSet() => WideSet.Of(CollectionsMarshal.AsSpan(scratch));

    /// <summary>What the entries of one set share, and the entries.</summary>
    /// <param name="Candidates">The splits that are tried, in their order.</param>
    /// <param name="AlwaysRising">The indices of the splits to which every solved form can be lifted.</param>
    private sealed record OrderedSet(Split[] Candidates, WideSet AlwaysRising)
    {
        public EliminatedEntry? Awake { get; set; }

        public Dictionary<WideSet, EliminatedEntry>? BySleepers { get; set; }
    }
}
