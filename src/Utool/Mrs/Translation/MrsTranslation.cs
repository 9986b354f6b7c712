using Utool.Graphs;

namespace Utool.Mrs.Translation;

/// <summary>
/// Adds dominance edges to an MRS's fragments (Niehren and Thater 2003): one for each qeq, for each use of a
/// variable, and from the top to whatever has nothing above it.
/// </summary>
internal sealed class MrsTranslation
{
    private const int UnlabelledFragment = 209;

    private readonly MrsSkeleton skeleton;
    private readonly DominanceGraph graph;
    private readonly List<DominanceEdge> edges = [];
    private readonly List<int>?[] targets;

    private MrsTranslation(MrsSkeleton skeleton)
    {
        this.skeleton = skeleton;
        graph = skeleton.Graph;
        targets = new List<int>?[graph.NodeCount];
    }

    public static DominanceGraph Translate(MrsSkeleton skeleton, IEnumerable<HandleConstraint> qeqs)
    {
        var translation = new MrsTranslation(skeleton);
        foreach (var qeq in qeqs) translation.AddQeq(qeq);
        translation.AddBindings();
        // A top handle that is no label or argument would only be given edges and then removed.
        if (skeleton.Mrs.Top is { } top && skeleton.NodeOf(top) >= 0) translation.AddTop(skeleton.NodeOf(top));
        return skeleton.Graph.WithEdges([.. translation.edges]);
    }

    private void Add(int from, int to)
    {
        var known = targets[from] ??= [];
        if (known.Contains(to)) return;
        known.Add(to);
        edges.Add(new(from, to));
    }

    private void AddQeq(HandleConstraint qeq)
    {
        int high = skeleton.NodeOf(qeq.High), low = skeleton.NodeOf(qeq.Low);
        var stray = low < 0 ? qeq.Low : high < 0 && qeq.High != skeleton.Mrs.Top ? qeq.High : null;
        if (stray is not null)
        {
            throw new UtoolException(UnlabelledFragment,
                $"{stray} in '{qeq}' is neither a label nor an argument; normalisation=exact drops such constraints")
            {
                Findings =
                [
                    new("qeq", $"{qeq}, where {stray} is neither a label nor an argument", qeq.High.Name, qeq.Low.Name),
                ],
            };
        }
        if (high >= 0) Add(high, low);
    }

    private void AddBindings()
    {
        // Whether an edge is needed depends on those before it, so the order is part of the format.
        var bindings = skeleton.Bindings;
        var order = new int[bindings.Count];
        for (int i = 0; i < order.Length; i++) order[i] = i;
        Array.Sort(order, (one, other) =>
            string.CompareOrdinal(bindings[one].Variable.Name, bindings[other].Variable.Name) is not 0
                    and var byVariable
                ? byVariable
                : string.CompareOrdinal(bindings[one].User.Label.Name, bindings[other].User.Label.Name));

        var reachedFor = new Variable?[graph.NodeCount];
        var open = new List<int>();
        void Reach(int start, Variable variable)
        {
            for (open.Add(start); open.Count > 0;)
            {
                int node = open[^1];
                open.RemoveAt(open.Count - 1);
                if (reachedFor[node] == variable) continue;
                reachedFor[node] = variable;
                open.AddRange(graph.ChildrenOf(node));
                if (targets[node] is { } below) open.AddRange(below);
            }
        }

        foreach (int index in order)
        {
            var (variable, quantifier, user) = bindings[index];
            int from = skeleton.NodeOf(quantifier.Label), label = skeleton.NodeOf(user.Label);
            Reach(from, variable);
            if (reachedFor[label] == variable) continue;
            int root = graph.Fragments is { } fragments ? fragments.Root(fragments.FragmentOf(label)) : label;
            Add(from, root);
            Reach(root, variable);
        }
    }

    private void AddTop(int topNode)
    {
        if (graph.Fragments is not { } fragments) return;
        int top = fragments.FragmentOf(topNode);
        var lifted = FragmentGraph.Of(fragments, [.. edges]);
        var holes = fragments.Holes(top);
        var owners = new int[fragments.Count];
        owners.AsSpan().Fill(holes.Length == 1 ? holes[0] : fragments.Root(top));
        if (holes.Length > 1)
        {
            var closed = new bool[fragments.Count];
            closed[top] = true;
            foreach (int hole in holes)
            {
                var part = new List<int>();
                foreach (int target in targets[hole] ?? []) lifted.Flood(fragments.FragmentOf(target), closed, part);
                foreach (int member in part) owners[member] = hole;
            }
        }

        var entered = new bool[graph.NodeCount];
        foreach (var edge in edges) entered[edge.To] = true;
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            if (fragment != top && !entered[fragments.Root(fragment)])
                edges.Add(new(owners[fragment], fragments.Root(fragment)));
        }
    }
}
