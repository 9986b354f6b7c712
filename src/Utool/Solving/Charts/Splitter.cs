using System.Runtime.CompilerServices;
using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>A connected part of a set of fragments, and the node from which it hangs.</summary>
internal readonly record struct Hanging<TSet>(int Node, TSet Set);

/// <summary>Finds the splits of connected sets of fragments (Koller and Thater 2005).</summary>
internal sealed class Splitter<TSet>
    where TSet : struct, IFragmentSet<TSet>
{
    private readonly FragmentGraph graph;
    private readonly bool hypernormal;
    private readonly Fragment[] fragments;
    private readonly TSet[] children;
    private readonly TSet[] neighbours;
    private readonly TSet withChildren;

    /// <param name="graph">The graph.</param>
    /// <param name="hypernormal">
    /// Whether it is solvable and hypernormally connected, so that no hole gets two parts.
    /// </param>
    public Splitter(FragmentGraph graph, bool hypernormal)
    {
        this.graph = graph;
        this.hypernormal = hypernormal;
        fragments = new Fragment[graph.Count];
        children = new TSet[graph.Count];
        neighbours = new TSet[graph.Count];
        foreach (var edge in graph.Edges)
        {
            children[edge.From] |= TSet.Of(edge.To);
            withChildren |= TSet.Of(edge.From);
            neighbours[edge.To] |= TSet.Of(edge.From);
            neighbours[edge.From] |= TSet.Of(edge.To);
        }
    }

    /// <summary>The fragments that no edge from the set enters.</summary>
    public TSet Sources(TSet set)
    {
        if (typeof(TSet) == typeof(WideSet)) return WideSources(set);
        TSet entered = default;
        foreach (int fragment in set & withChildren) entered |= children[fragment];
        return set - entered;
    }

    /// <summary>
    /// If the fragment cuts the whole graph, what hangs from each of its holes. It is then free wherever it is
    /// a source, and its parts are just the set's shares of these sides.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hanging<TSet>[]? Sides(int root) => Prepared(root).Sides;

    /// <summary>
    /// Appends the parts of the set's split at a source, from left to right. False if it is not free.
    /// </summary>
    public bool TrySplit(TSet set, int root, List<Hanging<TSet>> parts)
    {
        ref var fragment = ref Prepared(root);
        if (fragment.Sides is { } sides)
        {
            foreach (var (node, side) in sides)
            {
                if (side.Overlaps(set)) parts.Add(new(node, side & set));
            }
            return true;
        }

        int first = parts.Count;
        var ports = fragment.Ports!;
        TSet rest = set.Without(root);
        for (int port = 0; port < ports.Length; port++)
        {
            var (node, targets) = ports[port];
            while (targets.Overlaps(rest))
            {
                TSet part = Reach((targets & rest).First, rest);
                for (int later = port + 1; later < ports.Length; later++)
                {
                    if (!ports[later].Set.Overlaps(part) || graph.Fragments.IsAtOrAbove(ports[later].Node, node))
                        continue;
                    parts.RemoveRange(first, parts.Count - first);
                    return false;
                }
                parts.Add(new(node, part));
                rest -= part;
            }
        }
        return true;
    }

    public List<TSet> ConnectedParts(TSet set)
    {
        var parts = new List<TSet>();
        for (; !set.IsEmpty; set -= parts[^1]) parts.Add(Reach(set.First, set));
        return parts;
    }

    private TSet Reach(int seed, TSet within)
    {
        TSet reached = TSet.Of(seed);
        for (TSet open = reached; !open.IsEmpty;)
        {
            TSet fresh = (neighbours[open.First] & within) - reached;
            reached |= fresh;
            open = open.WithoutFirst() | fresh;
        }
        return reached;
    }

    /// <summary>Each step on a wide set copies it, so this goes by lists.</summary>
    private TSet WideSources(TSet set)
    {
        var sources = new List<int>();
        foreach (int fragment in set.Widen().ToArray())
        {
            bool entered = false;
            foreach (int edge in graph.Incoming(fragment)) entered |= set.Contains(graph.Edges[edge].From);
            if (!entered) sources.Add(fragment);
        }
        return TSet.Of([.. sources]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Fragment Prepared(int root)
    {
        ref var fragment = ref fragments[root];
        if (fragment.Ports is null) fragment = Prepare(root);
        return ref fragment;
    }

    private Fragment Prepare(int root)
    {
        var nodes = graph.Ports(root);
        var ports = new Hanging<TSet>[nodes.Length];
        for (int port = 0; port < nodes.Length; port++)
        {
            TSet targets = default;
            foreach (int edge in graph.Outgoing(root))
            {
                if (graph.Edges[edge].Node == nodes[port]) targets |= TSet.Of(graph.Edges[edge].To);
            }
            ports[port] = new(nodes[port], targets);
        }
        if (!hypernormal) return new(ports, null);

        var members = graph.Sides(root, nodes);
        var sides = new Hanging<TSet>[nodes.Length];
        TSet taken = default;
        for (int port = 0; port < nodes.Length; port++)
        {
            sides[port] = new(nodes[port], TSet.Of(members[port]));
            if (taken.Overlaps(sides[port].Set)) return new(ports, null);
            taken |= sides[port].Set;
        }
        return new(ports, sides);
    }

    private readonly record struct Fragment(Hanging<TSet>[]? Ports, Hanging<TSet>[]? Sides);
}
