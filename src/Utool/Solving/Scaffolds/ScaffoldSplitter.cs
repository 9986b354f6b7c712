using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// Finds the splits of a scaffold's sets. Without its root, a set falls into connected parts. A part that holds the
/// anchor of one of the root's holes goes there, and the part with the set's top anchor goes into the root's BODY. A
/// part with neither is loose, and may go into any hole that the root's demands allow.
/// <para>
/// No split leads nowhere. Take a reading of the set and leave out what is not in one hole's parts. That keeps all pairs
/// and demands among them, and loose floaters that have lost their chain can go on top. Only a loose root is different:
/// it may have stood in the restriction of a floater that is now to go below it, so such a part is tried out. Hence a set
/// has a reading exactly if taking any split, again and again, uses it up.
/// </para>
/// </summary>
internal sealed class ScaffoldSplitter<TSet>
    where TSet : struct, IFragmentSet<TSet>
{
    private readonly Scaffold scaffold;
    private readonly Budget budget;
    private readonly Splitter<TSet> splitter;
    private readonly Dictionary<TSet, bool> tried = [];
    private readonly TSet anchors;
    private readonly List<int> open = [];

    // For each hole, the targets of its fragment's demands that it cannot meet.
    private readonly TSet[] barred;

    public ScaffoldSplitter(Scaffold scaffold, Budget budget)
    {
        this.scaffold = scaffold;
        this.budget = budget;
        var fragments = scaffold.Fragments;
        Graph = new(fragments, [.. scaffold.Edges()]);
        splitter = new(Graph, hypernormal: false);
        barred = new TSet[fragments.NodeCount];
        foreach (var (owner, node, target) in Graph.Edges)
        {
            foreach (int hole in fragments.Holes(owner))
            {
                if (!fragments.IsAtOrAbove(node, hole)) barred[hole] |= TSet.Of(target);
            }
        }
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            if (!scaffold.IsFloater(fragment)) anchors |= TSet.Of(fragment);
        }
    }

    public FragmentGraph Graph { get; }

    /// <summary>The fragments that may be a split's root, as far as edges into them go.</summary>
    public TSet Sources(TSet set) => splitter.Sources(set);

    /// <summary>The anchor whose hole lies outside the set; <see cref="Scaffold.None"/> in a loose part.</summary>
    public int TopOf(TSet set)
    {
        foreach (int anchor in set & anchors)
        {
            int hole = scaffold.HoleAbove(anchor);
            if (hole == Scaffold.None || !set.Contains(scaffold.Fragments.FragmentOf(hole))) return anchor;
        }
        return Scaffold.None;
    }

    /// <summary>The connected parts below a source, each with the holes open to it. Null if some part has none.</summary>
    public List<(TSet Part, int[] Holes)>? Parts(TSet set, int top, int root)
    {
        var holes = scaffold.Fragments.Holes(root);
        var parts = new List<(TSet, int[])>();
        foreach (var part in splitter.ConnectedParts(set.Without(root)))
        {
            bool hasTop = top != Scaffold.None && part.Contains(top);
            open.Clear();
            foreach (int hole in holes)
            {
                if (!part.Overlaps(barred[hole]) && (!hasTop || hole == scaffold.Body(root))) open.Add(hole);
            }
            if (open.Count == 0) return null;
            parts.Add((part, [.. open]));
        }
        foreach (var (part, _) in parts)
        {
            if (IsLooseRestriction(root, part, top) && !IsSolvable(part)) return null;
        }
        return parts;
    }

    /// <summary>Each way to deal the parts to the root's holes, which come from left to right.</summary>
    public IEnumerable<Hanging<TSet>[]> Deals(int root, List<(TSet Part, int[] Holes)> parts)
    {
        int[] holes = [.. scaffold.Fragments.Holes(root)];
        var chosen = new int[parts.Count];
        while (true)
        {
            var deal = Array.ConvertAll(holes, hole => new Hanging<TSet>(hole, default));
            for (int i = 0; i < parts.Count; i++)
            {
                ref var hanging = ref deal[Array.IndexOf(holes, parts[i].Holes[chosen[i]])];
                hanging = hanging with { Set = hanging.Set | parts[i].Part };
            }
            yield return deal;

            int digit = parts.Count - 1;
            while (digit >= 0 && ++chosen[digit] == parts[digit].Holes.Length) chosen[digit--] = 0;
            if (digit < 0) yield break;
        }
    }

    /// <summary>Whether there is a reading. It takes one split of each set, so it tries at most n² roots.</summary>
    /// <param name="found">Is told of each hole of that reading, with the fragments below it.</param>
    public bool HasReading(Action<int, WideSet>? found)
    {
        if (FindReading(FragmentSet.All<TSet>(Graph.Count)) is not { } fillings) return false;
        if (found is not null) fillings.ForEach(filling => found(filling.Node, filling.Set.Widen()));
        return true;
    }

    /// <summary>The fragments with holes that are at or below this one in every reading, and some without.</summary>
    public TSet LeastBelow(int fragment)
    {
        var parts = splitter.ConnectedParts(FragmentSet.All<TSet>(Graph.Count));
        return PutOff(fragment, parts.Find(part => part.Contains(fragment)), []);
    }

    /// <summary>
    /// Taking another root first brings nothing below the fragment, so it is put off until it is the only root of its
    /// connected part. The exception is a loose root that takes it into its restriction; then all roots are tried.
    /// </summary>
    private TSet PutOff(int fragment, TSet set, Dictionary<TSet, TSet> known)
    {
        if (known.TryGetValue(set, out var least)) return least;
        if (Recursion.StackIsLow) return Recursion.OnFreshStack(all => PutOff(fragment, all, known), set);
        budget.Token.ThrowIfCancellationRequested();
        least = set;
        int top = TopOf(set);
        foreach (int root in Sources(set))
        {
            if (root == fragment || Parts(set, top, root) is not { } parts) continue;
            var own = parts.Find(part => part.Part.Contains(fragment)).Part;
            least &= PutOff(fragment, own, known);
            if (!IsLooseRestriction(root, own, top)) break;
        }
        return known[set] = least;
    }

    private bool IsLooseRestriction(int root, TSet part, int top) =>
        scaffold.IsFloater(root) && scaffold.IsLoose(root) && TopOf(part) is var anchor && anchor != top && anchor != Scaffold.None;

    private bool IsSolvable(TSet set)
    {
        if (!set.HasSeveral) return true;
        if (tried.TryGetValue(set, out bool known)) return known;
        if (Recursion.StackIsLow) return Recursion.OnFreshStack(IsSolvable, set);
        budget.Charge(32 + set.Bytes);
        return tried[set] = FindReading(set) is not null;
    }

    /// <summary>What stands below each hole in one reading of the set, or null if it has none.</summary>
    private List<Hanging<TSet>>? FindReading(TSet whole)
    {
        var fillings = new List<Hanging<TSet>>();
        for (int next = -1; next < fillings.Count; next++)
        {
            budget.Token.ThrowIfCancellationRequested();
            if (FirstSplit(next < 0 ? whole : fillings[next].Set) is not var (root, parts)) return null;
            fillings.AddRange(Deals(root, parts).First());
        }
        return fillings;
    }

    private (int Root, List<(TSet Part, int[] Holes)> Parts)? FirstSplit(TSet set)
    {
        int top = TopOf(set);
        foreach (int root in Sources(set))
        {
            if (Parts(set, top, root) is { } parts) return (root, parts);
        }
        return null;
    }
}
