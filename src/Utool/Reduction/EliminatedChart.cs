using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction;

/// <summary>
/// Redundancy elimination (Koller and Thater 2006; Koller, Regneri and Thater 2008). Each set orders its splits,
/// and a solved form is dropped if swaps can lift a fragment to the top of a subtree so that an earlier split
/// starts it. That leads to a smaller solved form, so the smallest of each class stays. An entry carries the
/// splits that its solved forms must not be liftable to, like a sleep set in partial-order reduction.
/// </summary>
internal sealed class EliminatedChart : Chart
{
    private readonly Chart whole;
    private readonly Permutations permutations;
    private readonly int[] rank;
    private readonly WideSet[]? blockers;
    private readonly Dictionary<Subgraph, Order> orders = [];
    private readonly List<int> scratch = [];

    /// <param name="whole">An unreduced chart with one entry per set.</param>
    /// <param name="permutations">The holes that permute.</param>
    public EliminatedChart(Chart whole, Permutations permutations)
        : base(whole.Budget.Derive(), whole.Fragments)
    {
        this.whole = whole;
        this.permutations = permutations;
        // Any order is sound. With the most mobile fragments first, one reading per class is nearly always all that is
        // left.
        rank = new int[Fragments.Count];
        var byMobility = Enumerable
            .Range(0, Fragments.Count)
            .OrderByDescending(fragment => Fragments.Holes(fragment).ToArray().Sum(permutations.PartnerCount));
        foreach (var (place, fragment) in byMobility.Index()) rank[fragment] = place;
        if (whole is NetChart { Nets: [var net] }) blockers = FindBlockers(net);
    }

    public override bool YieldsTrees => whole.YieldsTrees;

    public override bool IsEmpty => whole.IsEmpty;

    protected override Subgraph MakeStart() => Get(whole.Start, default)!;

    /// <summary>For each hole k of a fragment G: what may stand above G and cannot be swapped with it into k.</summary>
    private WideSet[] FindBlockers(FragmentGraph net)
    {
        var lists = new List<int>?[Fragments.NodeCount];
        for (int upper = 0; upper < net.Count; upper++)
        {
            var ports = net.Ports(upper);
            if (ports.Length == 0) continue;
            foreach (var (port, side) in ports.Zip(net.Sides(upper, ports)))
            {
                Budget.Charge(side.Length);
                foreach (int lower in side)
                {
                    foreach (int hole in Fragments.Holes(lower))
                    {
                        if (!permutations.Permute(port, hole)) (lists[hole] ??= []).Add(upper);
                    }
                }
            }
        }
        return Array.ConvertAll(lists, list => list is null ? default : WideSet.Of([.. list]));
    }

    /// <summary>Whether every solved form of the set can be rearranged to start with this split.</summary>
    private bool IsAlwaysReachable(Split split)
    {
        if (blockers is null || split.Root == Split.NoRoot) return false;
        foreach (var part in split.Parts)
        {
            if (blockers[part.Node].Overlaps(part.Subgraph.Fragments)) return false;
        }
        return true;
    }

    /// <summary>Null if a split is asleep that every solved form can reach.</summary>
    private Entry? Get(Subgraph source, WideSet asleep)
    {
        var order = orders.GetValueOrDefault(source) ?? (orders[source] = OrderOf(source));
        if (asleep.Overlaps(order.AlwaysReachable)) return null;
        if (asleep.IsEmpty) return order.Awake ??= new(this, source, order, asleep);
        return (order.Entries ??= []).TryGetValue(asleep, out var entry)
            ? entry
            : order.Entries[asleep] = new(this, source, order, asleep);
    }

    private Order OrderOf(Subgraph source)
    {
        Budget.Charge(150 + 8 * source.Splits.Length);
        scratch.Clear();
        Split? first = null;
        foreach (var split in source.Splits)
        {
            if (!IsAlwaysReachable(split)) continue;
            scratch.Add(split.Index);
            if (first is null || Rank(split) < Rank(first)) first = split;
        }
        // A split that is always reachable goes first, and then no other has a solved form left.
        return new(
            first is null ? [.. source.Splits.OrderBy(Rank)] : [first], WideSet.Of(CollectionsMarshal.AsSpan(scratch)));
    }

    private int Rank(Split split) => split.Root == Split.NoRoot ? 0 : rank[split.Root];

    private Split[] Reduce(Subgraph source, Order order, WideSet asleep)
    {
        var sleepers = new List<Split>(source.Splits.Length);
        foreach (var split in source.Splits)
        {
            if (asleep.Contains(split.Index)) sleepers.Add(split);
        }
        var kept = new List<Split>();
        foreach (var split in order.Splits)
        {
            if (asleep.Contains(split.Index)) continue;
            if (ReduceParts(split, sleepers) is { } parts) kept.Add(split.With(parts));
            sleepers.Add(split);
        }
        Budget.Charge(kept.Count * Split.Bytes(2));
        return [.. kept];
    }

    private Part[]? ReduceParts(Split split, List<Split> sleepers)
    {
        var parts = new Part[split.Parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (Get(split.Parts[i].Subgraph, Asleep(split, i, sleepers)) is not { IsEmpty: false } reduced) return null;
            parts[i] = split.Parts[i] with { Subgraph = reduced };
        }
        return parts;
    }

    /// <summary>The splits of one part from which a swap with the root above leads to one of the sleepers.</summary>
    private WideSet Asleep(Split upper, int part, List<Split> sleepers)
    {
        var (hole, below) = upper.Parts[part];
        if (hole < 0) return default;
        scratch.Clear();
        foreach (var lifted in sleepers)
        {
            if (!below.Fragments.Contains(lifted.Root)) continue;
            int sunk = lifted.PartWith(upper.Root);
            if (!permutations.Permute(hole, lifted.Parts[sunk].Node)) continue;
            foreach (var lower in below.SplitsAt(lifted.Root))
            {
                // In a net, the roots alone fix where everything hangs.
                if (blockers is not null || Rotation.Leads(upper, part, lower, lifted, sunk)) scratch.Add(lower.Index);
            }
        }
        return WideSet.Of(CollectionsMarshal.AsSpan(scratch));
    }

    /// <summary>The splits of a set that are tried, in their order, and its entries.</summary>
    private sealed record Order(Split[] Splits, WideSet AlwaysReachable)
    {
        public Entry? Awake { get; set; }

        public Dictionary<WideSet, Entry>? Entries { get; set; }
    }

    private sealed class Entry(EliminatedChart chart, Subgraph source, Order order, WideSet asleep)
        : Subgraph(source.Size)
    {
        public override WideSet Fragments => source.Fragments;

        protected override Split[] FindSplits()
        {
            chart.Budget.Charge(Bytes);
            return chart.Reduce(source, order, asleep);
        }
    }
}
