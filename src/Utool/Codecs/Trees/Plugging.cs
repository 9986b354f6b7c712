using Utool.Basics;
using Utool.Graphs;

namespace Utool.Codecs.Trees;

/// <summary>A solved form that is one tree with one fragment in each hole, looked up from the holes.</summary>
internal sealed class Plugging(DominanceGraph skeleton)
{
    private readonly Fragments fragments = skeleton.Fragments
        ?? throw NoTree(Classifier.ForestFault(skeleton, skeleton.Describe).Text);
    private readonly int[] plugs = new int[skeleton.NodeCount];

    public int Top { get; private set; }

    public int this[int hole] => plugs[hole];

    /// <summary>Takes a graph that is in solved form already.</summary>
    public void Load(DominanceGraph graph)
    {
        var sites = new int[fragments.Count];
        sites.AsSpan().Fill(-1);
        var trees = new DisjointSets(fragments.Count);
        foreach (var (from, to) in graph.DominanceEdges.ToArray().Distinct())
        {
            int lower = fragments.FragmentOf(to);
            if (!fragments.IsRoot(to) || sites[lower] >= 0 || !trees.Join(lower, fragments.FragmentOf(from)))
            {
                throw NoTree($"more than one edge enters {graph.Describe(to)}, or it is on a cycle");
            }
            sites[lower] = from;
        }
        Load(sites);
    }

    /// <summary>Takes, for each fragment, the node from which it hangs.</summary>
    public void Load(ReadOnlySpan<int> sites)
    {
        plugs.AsSpan().Fill(-1);
        Top = -1;
        for (int fragment = 0; fragment < sites.Length; fragment++)
        {
            int site = sites[fragment];
            if (site < 0) Top = Top < 0 ? fragment : throw NoTree($"nothing joins {Root(Top)} and {Root(fragment)}");
            else if (!skeleton.IsHole(site))
                throw NoTree($"{Root(fragment)} hangs from {skeleton.Describe(site)}, which is no hole");
            else
                plugs[site] =
                    plugs[site] < 0
                        ? fragment
                        : throw NoTree(
                            $"both {Root(plugs[site])} and {Root(fragment)} hang from {skeleton.NameOf(site)}");
        }
        if (Top < 0) throw NoTree("it has no nodes");
        for (int node = 0; node < plugs.Length; node++)
        {
            if (plugs[node] >= 0 ? skeleton.ChildrenOf(node).IsEmpty : !skeleton.IsHole(node)) continue;
            throw NoTree(
                plugs[node] < 0
                    ? $"nothing fills the hole {skeleton.NameOf(node)}"
                    : $"{skeleton.NameOf(node)} has children but no label");
        }
    }

    private static UtoolException NoTree(string reason) =>
        new(ErrorCodes.NotATree, $"this codec writes only trees with one fragment in each hole, and here {reason}");

    private string Root(int fragment) => skeleton.Describe(fragments.Root(fragment));
}
