using Utool.Graphs;

namespace Utool.Solving;

/// <summary>
/// Decides whether a graph has a solved form, without a chart. If one split of a set is solvable all are,
/// so it is enough to take away free fragments in any order until none is left.
/// </summary>
internal ref struct Solvability
{
    private readonly FragmentGraph graph;
    private readonly Span<bool> gone;
    private readonly Span<int> degree;
    private readonly Span<int> parents;
    private readonly Span<int> leaves;
    private int leafCount;
    private int left;

    private Solvability(FragmentGraph graph, Span<bool> gone, Span<int> numbers)
    {
        this.graph = graph;
        this.gone = gone;
        left = graph.Count;
        degree = numbers[..left];
        parents = numbers[left..(2 * left)];
        leaves = numbers[(2 * left)..];
    }

    public static bool IsSolvable(FragmentGraph graph, CancellationToken token)
    {
        foreach (var edge in graph.Edges)
        {
            // Nothing can come to stand below a node that has no hole below it.
            if (edge.From == edge.To || graph.Fragments.HolesBelow(edge.Node).IsEmpty) return false;
        }
        bool small = graph.Count <= 256;
        Span<bool> gone = small ? stackalloc bool[graph.Count] : new bool[graph.Count];
        Span<int> numbers = small ? stackalloc int[3 * graph.Count] : new int[3 * graph.Count];
        return new Solvability(graph, gone, numbers).Run(token);
    }

    private bool Run(CancellationToken token)
    {
        for (int fragment = 0; fragment < graph.Count; fragment++)
        {
            parents[fragment] = graph.Incoming(fragment).Length;
            degree[fragment] = parents[fragment] + graph.Outgoing(fragment).Length;
            if (degree[fragment] <= 1) leaves[leafCount++] = fragment;
        }
        for (int next = 0, tried = 0; ; next = (next + 1) % graph.Count)
        {
            // A fragment with one edge is on no cycle, and only cycles can be in the way.
            while (leafCount > 0) Remove(leaves[--leafCount]);
            if (left == 0) return true;
            if (tried++ == graph.Count) return false;
            if (gone[next] || parents[next] > 0) continue;
            token.ThrowIfCancellationRequested();
            if (!IsFree(next)) continue;
            Remove(next);
            tried = 0;
        }
    }

    private void Remove(int fragment)
    {
        gone[fragment] = true;
        left--;
        foreach (int edge in graph.Outgoing(fragment))
        {
            parents[graph.Edges[edge].To]--;
            Detach(graph.Edges[edge].To);
        }
        foreach (int edge in graph.Incoming(fragment)) Detach(graph.Edges[edge].From);
    }

    private void Detach(int neighbour)
    {
        if (!gone[neighbour] && --degree[neighbour] == 1) leaves[leafCount++] = neighbour;
    }

    /// <summary>Whether the nodes that point into each part of the rest lie on one path from the root.</summary>
    private readonly bool IsFree(int fragment)
    {
        var ports = graph.Ports(fragment);
        if (ports.Length == 1) return true;
        var closed = gone.ToArray();
        closed[fragment] = true;
        var found = new List<int>();
        var hangsFrom = new int[graph.Count];
        foreach (int port in ports)
        {
            foreach (int edge in graph.Outgoing(fragment))
            {
                var (_, node, target) = graph.Edges[edge];
                if (node != port || gone[target]) continue;
                found.Clear();
                graph.Flood(target, closed, found);
                foreach (int member in found) hangsFrom[member] = port;
                if (!graph.Fragments.IsAtOrAbove(port, hangsFrom[target])) return false;
            }
        }
        return true;
    }
}
