using Utool.Graphs;
using Utool.Solving.Charts;

namespace Utool;

/// <summary>
/// A step of a reading, to be weighed: one fragment is put above all others of a set. Fragments are given by their root
/// nodes.
/// </summary>
public readonly struct ChartSplit
{
    private readonly Split split;
    private readonly Fragments fragments;

    internal ChartSplit(Split split, Fragments fragments) => (this.split, this.fragments) = (split, fragments);

    /// <summary>The fragment on top.</summary>
    public int Root => fragments.Root(split.Root);

    /// <summary>
    /// The fragments below it, each with the node of <see cref="Root"/>'s fragment under which it ends up.
    /// </summary>
    public IEnumerable<DominanceEdge> Below
    {
        get
        {
            var known = fragments;
            return split
                .Parts.SelectMany(part =>
                    part.Subgraph.Fragments.ToArray()
                        .Select(fragment => new DominanceEdge(part.Node, known.Root(fragment))))
                .ToList();
        }
    }
}
