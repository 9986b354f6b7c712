using Utool.Graphs;
using Utool.Reduction;
using Utool.Solving;
using Utool.Solving.Charts;
using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Explaining;

/// <summary>
/// For each scope-bearing fragment, which others stand below it in every reading and in some. For nets and scaffolds this
/// takes polynomial time; any other chart is built.
/// </summary>
internal sealed class ScopeRelations
{
    private readonly Fragments fragments;
    private readonly int[] scopers;

    // By fragment.
    private readonly WideSet?[] always;

    // By the node from which they hang.
    private readonly WideSet[] sometimes;

    /// <param name="chart">A chart that is not empty. Give the unreduced one for readings under equivalences.</param>
    /// <param name="scopers">The fragments of interest.</param>
    public ScopeRelations(Chart chart, int[] scopers)
    {
        fragments = chart.Fragments;
        this.scopers = scopers;
        always = new WideSet?[fragments.Count];
        sometimes = new WideSet[fragments.NodeCount];
        if (scopers.Length == 0) return;
        if (chart is NetChart nets)
        {
            for (int i = 0; i < nets.Nets.Count; i++)
                AddNet(nets.Nets[i], chart.Start.Splits[i].Parts[0].Subgraph, chart.Budget.Token);
        }
        else if (chart is ScaffoldChart scaffolded)
        {
            AddScaffold(scaffolded);
        }
        else
        {
            foreach (var subgraph in chart.Subgraphs()) Array.ForEach(subgraph.Splits, split => Add(split, subgraph));
        }
    }

    public bool Always(int upper, int lower) => always[upper]!.Value.Contains(lower);

    public bool Sometimes(int upper, int lower)
    {
        foreach (int node in fragments.Nodes(upper))
        {
            if (sometimes[node].Contains(lower)) return true;
        }
        return false;
    }

    /// <summary>Whether their relation differs between readings.</summary>
    public bool Varies(int one, int other) =>
        !Always(one, other) && !Always(other, one) && (Sometimes(one, other) || Sometimes(other, one));

    /// <summary>
    /// For two fragments whose relation differs between readings: whether each swap that changes it is one that the
    /// permutations allow. If each can outscope the other, that is the swap of these two. If only one can, it gets above
    /// the other by a swap with a third, which holds that other.
    /// </summary>
    public bool MakesNoDifference(int one, int other, Permutations permutations)
    {
        bool CanSwap(int first, int second) => Sometimes(first, second) && Sometimes(second, first);
        if (CanSwap(one, other)) return AlwaysPermute(one, other, permutations);
        var (upper, lower) = Sometimes(one, other) ? (one, other) : (other, one);
        int[] thirds = Array.FindAll(scopers, third => third != lower && CanSwap(upper, third) && Sometimes(third, lower));
        return thirds.Length > 0 && Array.TrueForAll(thirds, third => AlwaysPermute(upper, third, permutations));
    }

    private bool AlwaysPermute(int one, int other, Permutations permutations)
    {
        foreach (int down in fragments.Nodes(one))
        {
            foreach (int back in fragments.Nodes(other))
            {
                bool occurs = sometimes[down].Contains(other) && sometimes[back].Contains(one);
                if (occurs && !permutations.Permute(down, back)) return false;
            }
        }
        return true;
    }

    private void Add(Split split, Subgraph subgraph)
    {
        AddLeast(split.Root, subgraph.Fragments);
        foreach (var (node, below) in split.Parts) sometimes[node] |= below.Fragments;
    }

    private void AddLeast(int root, WideSet below) => always[root] = always[root] & below ?? below;

    private void AddNet(FragmentGraph net, Subgraph whole, CancellationToken token)
    {
        // In a tree, a fragment can come as soon as its ancestors are gone, and then holds its whole sides.
        bool isTree = net.Edges.Length < net.Count;
        foreach (int upper in scopers)
        {
            // Lifting another fragment never brings anything below this one, so putting it off gives the least it holds.
            var least = whole;
            while (Array.Find(least.Splits, split => split.Root != upper) is { } other)
                least = other.Parts[other.PartWith(upper)].Subgraph;
            Add(least.Splits[0], least);

            int[] ports = net.Ports(upper);
            foreach (var (port, side) in ports.Zip(net.Sides(upper, ports)))
            {
                bool CanHold(int lower) => isTree || sometimes[port].Contains(lower)
                    || Solvability.IsSolvable(net.With(new FragmentEdge(upper, port, lower)), token);
                sometimes[port] |= WideSet.Of([.. side.Intersect(scopers).Where(CanHold)]);
            }
        }
    }

    /// <summary>Asks for a reading with each pair that none has shown yet, and learns all pairs of that reading.</summary>
    private void AddScaffold(ScaffoldChart chart)
    {
        void Learn(int hole, WideSet below) => sometimes[hole] |= below;
        foreach (int upper in scopers)
        {
            AddLeast(upper, chart.LeastBelow(upper));
            foreach (int hole in fragments.Holes(upper))
            {
                foreach (int lower in scopers)
                {
                    if (lower == upper || sometimes[hole].Contains(lower)) continue;
                    var edge = new FragmentEdge(upper, hole, lower);
                    // The plain test is far quicker, and refuses most of what is impossible.
                    if (!Solvability.IsSolvable(chart.Necessary.With(edge), chart.Budget.Token)) continue;
                    ScaffoldChart.Of(chart.Scaffold.With(edge), chart.Budget.Derive()).HasReading(Learn);
                }
            }
        }
    }
}
