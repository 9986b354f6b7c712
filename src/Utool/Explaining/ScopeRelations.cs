using Utool.Graphs;
using Utool.Solving;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Explaining;

/// <summary>
/// For each fragment, what stands below it in every reading and in some, found without listing readings.
/// </summary>
internal sealed class ScopeRelations
{
    private readonly WideSet?[] always;
    private readonly WideSet[] sometimes;

    /// <param name="chart">A chart that is not empty.</param>
    /// <param name="scopers">The fragments of interest.</param>
    public ScopeRelations(Chart chart, int[] scopers)
    {
        always = new WideSet?[chart.Fragments.Count];
        sometimes = new WideSet[chart.Fragments.Count];
        if (scopers.Length == 0) return;
        if (chart is NetChart nets)
        {
            for (int i = 0; i < nets.Nets.Count; i++)
                AddNet(nets.Nets[i], chart.Start.Splits[i].Parts[0].Subgraph, scopers, chart.Budget.Token);
            return;
        }
        foreach (var subgraph in chart.Subgraphs())
        {
            foreach (var split in subgraph.Splits) Add(split.Root, subgraph.Fragments);
        }
    }

    public bool Always(int upper, int lower) => always[upper]!.Value.Contains(lower);

    public bool Sometimes(int upper, int lower) => sometimes[upper].Contains(lower);

    private void Add(int root, WideSet below)
    {
        always[root] = always[root] & below ?? below;
        sometimes[root] |= below;
    }

    private void AddNet(FragmentGraph net, Subgraph whole, int[] scopers, CancellationToken token)
    {
        foreach (int upper in scopers)
        {
            // Lifting another fragment never brings anything below this one, so putting it off gives the least it can
            // hold.
            var least = whole;
            while (Array.Find(least.Splits, split => split.Root != upper) is { } other)
                least = other.Parts[other.PartWith(upper)].Subgraph;
            Add(upper, least.Fragments);

            var ports = net.Ports(upper);
            var sides = net.Sides(upper, ports);
            // In a tree, the fragment can come as soon as its ancestors are gone, and then holds its whole sides.
            bool isTree = net.Edges.Length < net.Count;
            foreach (int lower in sides.SelectMany(side => side).Intersect(scopers))
            {
                if (Sometimes(upper, lower)) continue;
                if (
                    isTree
                    || Solvability.IsSolvable(
                        net.With(new FragmentEdge(upper, net.Fragments.Root(upper), lower)), token))
                {
                    sometimes[upper] |= WideSet.Of(lower);
                }
            }
        }
    }
}
