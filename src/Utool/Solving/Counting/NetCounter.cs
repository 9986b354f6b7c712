using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Graphs;

namespace Utool.Solving.Counting;

/// <summary>
/// Counts the solved forms of a solvable, hypernormally connected graph without its chart. A fragment with one edge is
/// folded into its neighbour, which keeps a vector of <see cref="Arrangements"/>.
/// <para>
/// In "every dog does not bark", <i>dog</i> is folded into <i>every</i>, and changes nothing. <i>Every</i> stands above
/// <i>bark</i>, which gets [0, 1]. <i>Bark</i> is below <i>not</i>, and its chain may or may not pass above that: [1, 1].
/// <i>Not</i> is all that is left, and its entries add up to 2.
/// </para>
/// <para>
/// That is right because in a net each hole holds one connected part. So a solved form is fixed by who stands above whom,
/// and what hangs by one edge meets the rest only on the path above that edge's lower end.
/// </para>
/// <para>
/// A tree takes time quadratic in its size. Cycles leave a core, which the <see cref="CoreCounter"/> searches, in time
/// exponential in the size of the core at worst.
/// </para>
/// </summary>
internal sealed class NetCounter
{
    private const int None = -1;

    private readonly FragmentGraph graph;
    private readonly Budget budget;
    private readonly bool[] gone;
    private readonly bool[] implied;
    private readonly int[] degree;
    private readonly Natural[][] vectors;
    private readonly List<int> scratch = [];

    private NetCounter(FragmentGraph graph, Budget budget)
    {
        this.graph = graph;
        this.budget = budget;
        gone = new bool[graph.Count];
        implied = new bool[graph.Edges.Length];
        degree = new int[graph.Count];
        vectors = new Natural[graph.Count][];
    }

    public static Natural Count(FragmentGraph net, Budget budget)
    {
        var all = new int[net.Count];
        for (int i = 0; i < all.Length; i++) all[i] = i;
        return Count(net, all, budget);
    }

    /// <summary>Counts a subgraph of the net's chart.</summary>
    public static Natural Count(FragmentGraph net, int[] subgraph, Budget budget) =>
        subgraph.Length <= 1 ? 1 : new NetCounter(net, budget).Count(subgraph);

    private Natural Count(int[] subgraph)
    {
        gone.AsSpan().Fill(true);
        foreach (int fragment in subgraph) gone[fragment] = false;

        Natural product = 1;
        var open = new List<int[]> { subgraph };
        while (open.Count > 0)
        {
            var members = open[^1];
            open.RemoveAt(open.Count - 1);
            int top = Survey(members, out int edges);
            if (edges < members.Length)
            {
                product *= Fold(members);
            }
            else if (top != None)
            {
                // A top fragment has an edge to every quantifier. Without it, those cycles are gone.
                gone[top] = true;
                var closed = gone.AsSpan().ToArray();
                foreach (int edge in graph.Outgoing(top))
                {
                    scratch.Clear();
                    graph.Flood(graph.Edges[edge].To, closed, scratch);
                    if (scratch.Count > 1) open.Add([.. scratch]);
                }
            }
            else
            {
                DropImpliedEdges(members);
                product *= Fold(members);
            }
        }
        return product;
    }

    /// <summary>Sets the degrees, and returns the only fragment without an incoming edge, if there is just one.</summary>
    private int Survey(int[] members, out int edges)
    {
        budget.Token.ThrowIfCancellationRequested();
        int sources = 0, source = None;
        edges = 0;
        foreach (int fragment in members)
        {
            // A subgraph holds all that is below its fragments, so only incoming edges can be from outside.
            int incoming = 0;
            foreach (int edge in graph.Incoming(fragment)) incoming += gone[graph.Edges[edge].From] ? 0 : 1;
            degree[fragment] = incoming + graph.Outgoing(fragment).Length;
            edges += incoming;
            if (incoming > 0) continue;
            sources++;
            source = fragment;
        }
        return sources == 1 ? source : None;
    }

    /// <summary>An edge says nothing new if another edge of the same hole leads to its target.</summary>
    private void DropImpliedEdges(int[] members)
    {
        var below = new bool[graph.Count];
        foreach (int fragment in members)
        {
            var outgoing = graph.Outgoing(fragment);
            if (outgoing.Length <= graph.Fragments.Holes(fragment).Length) continue;
            foreach (int port in graph.Ports(fragment))
            {
                scratch.Clear();
                foreach (int edge in outgoing)
                {
                    if (graph.Edges[edge].Node != port) continue;
                    foreach (int next in graph.Outgoing(graph.Edges[edge].To))
                        graph.Descend(graph.Edges[next].To, below, scratch);
                }
                foreach (int edge in outgoing)
                {
                    var (_, node, target) = graph.Edges[edge];
                    if (node != port) continue;
                    if (below[target]) Drop(edge);
                    else scratch.Add(target);
                    below[target] = true;
                }
                foreach (int member in scratch) below[member] = false;
            }
        }
    }

    private void Drop(int edge)
    {
        implied[edge] = true;
        degree[graph.Edges[edge].From]--;
        degree[graph.Edges[edge].To]--;
    }

    private Natural Fold(int[] members)
    {
        foreach (int fragment in members) vectors[fragment] = Arrangements.Alone;
        // Following each run of leaves to its end folds a chain from one side, and never merges two long vectors.
        foreach (int member in members)
        {
            for (int leaf = member; !gone[leaf] && degree[leaf] == 1;) leaf = FoldLeaf(leaf);
        }

        scratch.Clear();
        foreach (int fragment in members)
        {
            if (!gone[fragment]) scratch.Add(fragment);
        }
        if (scratch is [int last]) return Arrangements.Total(vectors[last]);
        Invariant.Holds(scratch.Count > 1 && scratch.TrueForAll(each => degree[each] > 1), "folding leaves only cycles");
        return CountCore(CollectionsMarshal.AsSpan(scratch));
    }

    /// <summary>Folds a fragment into its only neighbour, and returns the neighbour.</summary>
    private int FoldLeaf(int leaf)
    {
        budget.Token.ThrowIfCancellationRequested();
        int neighbour = None;
        var vector = vectors[leaf];
        foreach (int edge in graph.Outgoing(leaf))
        {
            if (implied[edge] || gone[graph.Edges[edge].To]) continue;
            neighbour = graph.Edges[edge].To;
            vector = Arrangements.Raise(vector);
        }
        foreach (int edge in graph.Incoming(leaf))
        {
            if (implied[edge] || gone[graph.Edges[edge].From]) continue;
            neighbour = graph.Edges[edge].From;
            vector = Arrangements.Tail(vector);
        }
        Invariant.Holds(neighbour != None, "a fragment of degree 1 has a neighbour");
        vectors[neighbour] = Arrangements.Merge(vectors[neighbour], vector, budget.Token);
        vectors[leaf] = Arrangements.Alone;
        gone[leaf] = true;
        degree[neighbour]--;
        return neighbour;
    }

    private Natural CountCore(ReadOnlySpan<int> core)
    {
        var numbers = new int[graph.Count];
        var coreVectors = new Natural[core.Length][];
        for (int i = 0; i < core.Length; i++)
        {
            numbers[core[i]] = i;
            coreVectors[i] = vectors[core[i]];
        }
        var edges = new List<FragmentEdge>();
        foreach (int fragment in core)
        {
            foreach (int edge in graph.Outgoing(fragment))
            {
                var (_, node, target) = graph.Edges[edge];
                if (!implied[edge] && !gone[target]) edges.Add(new(numbers[fragment], node, numbers[target]));
            }
        }
        return CoreCounter.Count(new(graph.Fragments, core.Length, [.. edges]), coreVectors, budget.Derive());
    }
}
