using System.Runtime.InteropServices;
using Utool.Basics;

namespace Utool.Graphs;

/// <summary>
/// Finds the fragments that simple paths reach without taking two dominance edges of one hole.
/// A depth-first search misses some, so this is Edmonds's search for alternating paths: a path enters a
/// fragment by one matched pair of vertices (a port), crosses its centre pair, and leaves by another port.
/// </summary>
internal sealed class HypernormalPaths
{
    private const byte Unseen = 0, Even = 1, Odd = 2;

    // Vertex v is matched with v ^ 1. Fragment f's centre is 2f and 2f + 1. The last vertex is the unmatched start.
    private readonly Adjacency neighbours;
    private readonly DisjointSets blossoms;
    private readonly byte[] parity;
    private readonly int[] previous;
    private readonly int[] stamps;
    private readonly List<int> queue = [];
    private readonly int start;
    private int stamp;

    public HypernormalPaths(FragmentGraph graph)
    {
        List<int> from = [], to = [];
        int vertices = 2 * graph.Count;
        void Connect(int one, int other)
        {
            from.Add(one);
            to.Add(other);
            from.Add(other);
            to.Add(one);
        }
        int NewPort(int fragment)
        {
            Connect(vertices + 1, 2 * fragment);
            Connect(vertices + 1, 2 * fragment + 1);
            return (vertices += 2) - 2;
        }

        var portOfHole = new int[graph.Fragments.NodeCount];
        foreach (var edge in graph.Edges)
        {
            if (edge.From == edge.To) continue;
            if (portOfHole[edge.Node] == 0 || graph.Fragments.IsRoot(edge.Node))
                portOfHole[edge.Node] = NewPort(edge.From);
            Connect(portOfHole[edge.Node], NewPort(edge.To));
        }
        start = vertices++;
        neighbours = new(vertices, CollectionsMarshal.AsSpan(from), CollectionsMarshal.AsSpan(to));
        blossoms = new(vertices);
        parity = new byte[vertices];
        previous = new int[vertices];
        stamps = new int[vertices];
    }

    /// <summary>Two fragments of a normal graph that no hypernormal path joins, if there are any.</summary>
    public static (int, int)? UnjoinedPair(FragmentGraph graph, CancellationToken token = default)
    {
        var fanOut = new int[graph.Fragments.NodeCount];
        foreach (var edge in graph.Edges) fanOut[edge.Node]++;
        if (SpanningForest(graph, fanOut) <= 1) return null;

        // If a pair is not joined, it is mostly one below the same hole, so those go first.
        var paths = new HypernormalPaths(graph);
        var suspects = graph.Edges.Where(edge => fanOut[edge.Node] > 1).Select(edge => edge.To);
        foreach (int source in suspects.Concat(Enumerable.Range(0, graph.Count)).Distinct())
        {
            token.ThrowIfCancellationRequested();
            paths.Search(source);
            for (int target = 0; target < graph.Count; target++)
            {
                if (!paths.Reached(target)) return (source, target);
            }
        }
        return null;
    }

    public bool Reached(int fragment) => parity[2 * fragment] != Unseen;

    public void Search(int source, int avoided = -1)
    {
        Array.Clear(parity);
        blossoms.Reset();
        queue.Clear();
        parity[start] = Even;
        Grow(start, 2 * source);
        for (int next = 0; next < queue.Count; next++)
        {
            int vertex = queue[next];
            foreach (int other in neighbours[vertex])
            {
                if (other >> 1 == avoided) continue;
                if (parity[other] == Unseen) Grow(vertex, other);
                else if (parity[other] == Even && blossoms.Find(vertex) != blossoms.Find(other))
                {
                    int stem = CommonBase(vertex, other);
                    Shrink(vertex, stem);
                    Shrink(other, stem);
                }
            }
        }
    }

    /// <summary>
    /// Greedily joins fragments by at most one edge per hole, and returns the number of trees. Every path
    /// in such a tree is hypernormal, which settles nearly all real graphs in linear time.
    /// </summary>
    private static int SpanningForest(FragmentGraph graph, int[] fanOut)
    {
        var trees = new DisjointSets(graph.Count);
        int count = graph.Count;
        foreach (var edge in graph.Edges)
        {
            if (fanOut[edge.Node] == 1 && trees.Join(edge.From, edge.To)) count--;
        }
        var used = new bool[fanOut.Length];
        foreach (var edge in graph.Edges)
        {
            if (fanOut[edge.Node] == 1 || used[edge.Node] || !trees.Join(edge.From, edge.To)) continue;
            used[edge.Node] = true;
            count--;
        }
        return count;
    }

    private void Grow(int from, int vertex)
    {
        (parity[vertex], parity[vertex ^ 1], previous[vertex]) = (Odd, Even, from);
        queue.Add(vertex ^ 1);
    }

    private int BaseAbove(int blossom) => blossom == start ? -1 : blossoms.Find(previous[blossom ^ 1]);

    private int CommonBase(int one, int other)
    {
        stamp++;
        for ((one, other) = (blossoms.Find(one), blossoms.Find(other)); ; (one, other) = (other, one))
        {
            if (one < 0) continue;
            if (stamps[one] == stamp) return one;
            stamps[one] = stamp;
            one = BaseAbove(one);
        }
    }

    private void Shrink(int vertex, int stem)
    {
        for (int blossom = blossoms.Find(vertex); blossom != stem;)
        {
            int above = BaseAbove(blossom);
            parity[blossom ^ 1] = Even;
            queue.Add(blossom ^ 1);
            blossoms.Join(blossom, stem);
            blossoms.Join(blossom ^ 1, stem);
            blossom = above;
        }
    }
}
