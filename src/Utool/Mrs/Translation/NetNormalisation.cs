using Utool.Basics;
using Utool.Graphs;

namespace Utool.Mrs.Translation;

/// <summary>
/// Moves the edges that leave a quantifier's root to its open hole, and demands that the result is a net
/// (Fuchss, Koller, Niehren and Thater 2004). Only then are its solved forms the MRS's readings.
/// </summary>
internal static class NetNormalisation
{
    private const int NotWeaklyNormal = 2, NotNormal = 1, NotLeafLabelled = 4, NotConnected = 8;

    public static DominanceGraph Normalise(MrsSkeleton skeleton, DominanceGraph graph, CancellationToken token)
    {
        if (!graph.Is(GraphClasses.WeaklyNormal))
        {
            throw NoNet(NotWeaklyNormal, [Classifier.Fault(graph, GraphClasses.WeaklyNormal, skeleton.Describe)]);
        }
        var fragments = graph.Fragments!;
        var lifted = FragmentGraph.Of(fragments, graph.DominanceEdges);
        var edges = graph.DominanceEdges.ToArray();
        var joined = PlainlyJoined(lifted);
        HypernormalPaths? paths = null;
        List<int> leaving = [], open = [];
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            leaving.Clear();
            open.Clear();
            open.AddRange(fragments.Holes(fragment));
            foreach (int edge in lifted.Outgoing(fragment))
            {
                if (fragments.IsRoot(edges[edge].From)) leaving.Add(edge);
                else open.Remove(edges[edge].From);
            }
            bool needsSearch = false;
            foreach (int edge in leaving)
                needsSearch |= joined.Find(lifted.Edges[edge].To) != joined.Find(lifted.Edges[leaving[0]].To);
            for (int i = 0; needsSearch && i < leaving.Count - 1; i++)
            {
                token.ThrowIfCancellationRequested();
                (paths ??= new(lifted)).Search(lifted.Edges[leaving[i]].To, avoided: fragment);
                for (int j = i + 1; j < leaving.Count; j++)
                {
                    if (!paths.Reached(lifted.Edges[leaving[j]].To))
                        throw Unjoined(skeleton, edges[leaving[i]], edges[leaving[j]]);
                }
            }
            if (open.Count != 1) continue;
            foreach (int edge in leaving) edges[edge] = edges[edge] with { From = open[0] };
        }

        var net = graph.WithEdges(edges);
        return net.IsNet ? net : throw NoNet(skeleton, net);
    }

    /// <summary>
    /// Joins fragments by edges that are alone at their hole and touch no quantifier. That settles most cases without a
    /// search.
    /// </summary>
    private static DisjointSets PlainlyJoined(FragmentGraph graph)
    {
        var fanOut = new int[graph.Fragments.NodeCount];
        foreach (var edge in graph.Edges) fanOut[edge.Node]++;
        var joined = new DisjointSets(graph.Count);
        foreach (var (from, node, to) in graph.Edges)
        {
            if (fanOut[node] == 1 && fanOut[graph.Fragments.Root(from)] + fanOut[graph.Fragments.Root(to)] == 0)
                joined.Join(from, to);
        }
        return joined;
    }

    private static UtoolException NoNet(MrsSkeleton skeleton, DominanceGraph graph)
    {
        (GraphClasses Class, int Bit)[] needed =
        [
            (GraphClasses.Normal, NotNormal),
            (GraphClasses.LeafLabelled, NotLeafLabelled),
            (GraphClasses.HypernormallyConnected, NotConnected),
        ];
        var missing = needed.Where(need => !graph.Is(need.Class)).ToList();
        return NoNet(
            missing.Sum(need => need.Bit),
            [
                .. missing
                    .Select(need => Classifier.Fault(graph, need.Class, skeleton.Describe))
                    .DistinctBy(fault => fault.Text),
            ]);
    }

    private static UtoolException Unjoined(MrsSkeleton skeleton, DominanceEdge one, DominanceEdge other)
    {
        Finding Needs(DominanceEdge edge) =>
            new(
                "binding",
                $"{skeleton.Describe(edge.From)} must stand above {skeleton.Describe(edge.To)}",
                skeleton.Graph.NameOf(edge.From),
                skeleton.Graph.NameOf(edge.To));
        string cause = $"{Needs(one)} and {skeleton.Describe(other.To)}, and no hypernormal path joins those two";
        return NoNet(NotConnected, [Needs(one), Needs(other)], cause);
    }

    private static UtoolException NoNet(int bits, Finding[] faults, string? cause = null)
    {
        cause ??= string.Join("; ", faults.AsEnumerable());
        string message = $"the MRS is no net: {cause}. The input codec option normalisation=exact scopes such MRSs";
        return new(ErrorCodes.Syntax | bits, message) { Findings = faults };
    }
}
