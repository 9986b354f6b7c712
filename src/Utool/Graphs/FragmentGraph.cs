using Utool.Basics;

namespace Utool.Graphs;

/// <summary>A dominance edge between two fragments, with the node of the upper one at which it starts.</summary>
internal readonly record struct FragmentEdge(int From, int Node, int To);

/// <summary>A dominance graph as the solver sees it: fragments, and the dominance edges between them.</summary>
internal sealed class FragmentGraph
{
    private readonly Adjacency outgoing;
    private readonly Adjacency incoming;

    public FragmentGraph(Fragments fragments, FragmentEdge[] edges)
        : this(fragments, fragments.Count, edges)
    {
    }

    /// <summary>For part of a graph, with fragments numbered anew.</summary>
    public FragmentGraph(Fragments fragments, int count, FragmentEdge[] edges)
    {
        Fragments = fragments;
        Count = count;
        Edges = edges;
        Span<int> keys = edges.Length <= 256 ? stackalloc int[edges.Length] : new int[edges.Length];
        for (int i = 0; i < edges.Length; i++) keys[i] = edges[i].From;
        outgoing = new(count, keys);
        for (int i = 0; i < edges.Length; i++) keys[i] = edges[i].To;
        incoming = new(count, keys);
    }

    public Fragments Fragments { get; }

    public int Count { get; }

    public FragmentEdge[] Edges { get; }

    /// <summary>Every edge ends at its target's fragment, whether at the root or not.</summary>
    public static FragmentGraph Of(Fragments fragments, ReadOnlySpan<DominanceEdge> edges)
    {
        var lifted = new FragmentEdge[edges.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            lifted[i] = new(fragments.FragmentOf(edges[i].From), edges[i].From, fragments.FragmentOf(edges[i].To));
        }
        return new(fragments, lifted);
    }

    /// <summary>Indices into <see cref="Edges"/>.</summary>
    public ReadOnlySpan<int> Outgoing(int fragment) => outgoing[fragment];

    /// <summary>Indices into <see cref="Edges"/>.</summary>
    public ReadOnlySpan<int> Incoming(int fragment) => incoming[fragment];

    public FragmentGraph With(params ReadOnlySpan<FragmentEdge> more) => new(Fragments, Count, [.. Edges, .. more]);

    /// <summary>The nodes of a fragment at which edges start, from left to right, each after those below it.</summary>
    public int[] Ports(int fragment)
    {
        var edges = Outgoing(fragment);
        if (edges.IsEmpty) return [];
        var ports = new int[edges.Length];
        int count = 0;
        foreach (int edge in edges)
        {
            // An insertion sort, because edges nearly always come in order.
            int node = Edges[edge].Node, at = count;
            while (at > 0 && Fragments.PostorderKey(ports[at - 1]) > Fragments.PostorderKey(node)) at--;
            if (at > 0 && ports[at - 1] == node) continue;
            Array.Copy(ports, at, ports, at + 1, count++ - at);
            ports[at] = node;
        }
        return count == ports.Length ? ports : ports[..count];
    }

    /// <summary>
    /// Adds to <paramref name="found"/> the seed and all that is connected to it without passing a closed
    /// fragment, and closes them.
    /// </summary>
    public void Flood(int seed, Span<bool> closed, List<int> found) => Walk(seed, closed, found, down: true, up: true);

    /// <summary>The same, along edges only.</summary>
    public void Descend(int seed, Span<bool> closed, List<int> found) =>
        Walk(seed, closed, found, down: true, up: false);

    /// <summary>The same, against edges only.</summary>
    public void Ascend(int seed, Span<bool> closed, List<int> found) =>
        Walk(seed, closed, found, down: false, up: true);

    /// <summary>
    /// For each port of a fragment, all that can ever hang from it: what its edges reach once the fragment
    /// and its ancestors are gone. Real graphs are almost trees, so these sides are mostly disjoint.
    /// </summary>
    public int[][] Sides(int fragment, int[] ports)
    {
        var closed = new bool[Count];
        var found = new List<int>();
        Ascend(fragment, closed, found);
        var sides = new int[ports.Length][];
        for (int port = 0; port < ports.Length; port++)
        {
            found.Clear();
            foreach (int edge in Outgoing(fragment))
            {
                if (Edges[edge].Node == ports[port]) Flood(Edges[edge].To, closed, found);
            }
            sides[port] = [.. found];
            foreach (int member in found) closed[member] = false;
        }
        return sides;
    }

    private void Walk(int seed, Span<bool> closed, List<int> found, bool down, bool up)
    {
        int next = found.Count;
        for (Visit(seed, closed, found); next < found.Count; next++)
        {
            if (down)
            {
                foreach (int edge in Outgoing(found[next])) Visit(Edges[edge].To, closed, found);
            }
            if (up)
            {
                foreach (int edge in Incoming(found[next])) Visit(Edges[edge].From, closed, found);
            }
        }
    }

    private static void Visit(int fragment, Span<bool> closed, List<int> found)
    {
        if (closed[fragment]) return;
        closed[fragment] = true;
        found.Add(fragment);
    }
}
