using Utool.Graphs;
using Utool.Mrs.Translation;
using Utool.Solving;

namespace Utool.Mrs.Scoping;

internal enum ConstraintKind
{
    /// <summary>
    /// The lower node fills the upper one, or only quantifiers lie between, each entered through BODY.
    /// </summary>
    Qeq,
    /// <summary>The lower node is below the upper one, a quantifier.</summary>
    Binding,
    /// <summary>The lower node is the top handle, and so the root of every reading.</summary>
    Top,
}

/// <summary>One demand on a reading. <c>Source</c> is the index of the qeq or binding that it comes from.</summary>
internal readonly record struct ScopeConstraint(ConstraintKind Kind, int Upper, int Lower, int Source)
{
    /// <summary>The upper node of a qeq from the top handle, when that is a hole above everything.</summary>
    public const int TopHole = -1;
}

/// <summary>
/// What MRS's own definition demands of a reading (Copestake, Flickinger, Pollard and Sag 2005), stated for
/// whole fragments: one tree, with one fragment in each hole, that meets these edges.
/// </summary>
internal sealed class ScopeProblem
{
    private readonly bool[] isBody;
    private readonly bool[] transparent;

    public ScopeProblem(MrsSkeleton skeleton, List<ScopeConstraint> constraints)
    {
        Fragments = skeleton.Graph.Fragments!;
        isBody = new bool[Fragments.NodeCount];
        transparent = new bool[Fragments.NodeCount];
        for (int fragment = 0; fragment < Fragments.Count; fragment++)
        {
            foreach (int node in Fragments.Nodes(fragment))
            {
                isBody[node] = skeleton.IsBody(node);
                transparent[node] = Fragments.IsRoot(node) || (isBody[node] && transparent[Fragments.Parent(node)]);
            }
        }
        Qeqs = new(Fragments.Count);
        Bindings = new(constraints.Count);
        foreach (var constraint in constraints) IsBroken |= !TryAdd(constraint, skeleton.Graph);
    }

    public Fragments Fragments { get; }

    /// <summary>Whether a constraint fails whatever is plugged where.</summary>
    public bool IsBroken { get; }

    /// <summary>From holes. <c>From</c> is -1 for the top hole.</summary>
    public List<FragmentEdge> Qeqs { get; }

    /// <summary>From quantifiers to the other fragments that use their variables.</summary>
    public List<FragmentEdge> Bindings { get; }

    /// <summary>The fragment that must be the root, or -1.</summary>
    public int TopFragment { get; private set; } = -1;

    /// <summary>Whether there are as many holes, with the top, as fragments.</summary>
    public bool IsBalanced => Fragments.HoleCount + 1 == Fragments.Count;

    /// <summary>
    /// Whether only BODY arguments lead from its fragment's root to the node, so that a qeq can pass through.
    /// </summary>
    public bool IsTransparent(int node) => transparent[node];

    public int TransparentHoles(int fragment)
    {
        int count = 0;
        foreach (int hole in Fragments.Holes(fragment)) count += transparent[hole] ? 1 : 0;
        return count;
    }

    /// <summary>The constraints as plain dominance edges.</summary>
    public FragmentGraph Dominance() => new(Fragments, [.. Qeqs.FindAll(qeq => qeq.From >= 0), .. Bindings]);

    /// <summary>
    /// A quick test that every solvable problem passes. It asks only whether the constraints fit into one tree,
    /// and not whether each hole can be filled.
    /// </summary>
    public bool IsConsistent(CancellationToken token)
    {
        if (IsBroken) return false;
        // A chain of BODY arguments starts at one place and ends at one place.
        var startOf = new int?[Fragments.Count];
        var endOf = new int?[Fragments.NodeCount + 1];
        bool branches = Enumerable.Range(0, Fragments.Count).Any(fragment => TransparentHoles(fragment) > 1);
        foreach (var (from, hole, lower) in Qeqs)
        {
            if ((from < 0 || !transparent[hole]) && (startOf[lower] ??= hole) != hole) return false;
            if (!branches && TransparentHoles(lower) == 0 && (endOf[hole + 1] ??= lower) != lower) return false;
        }
        var graph = Dominance();
        if (TopFragment >= 0)
        {
            graph = graph.With([.. Enumerable.Range(0, Fragments.Count).Where(other => other != TopFragment)
                .Select(other => new FragmentEdge(TopFragment, Fragments.Root(TopFragment), other))]);
        }
        return Solvability.IsSolvable(graph, token);
    }

    private bool TryAdd(ScopeConstraint constraint, DominanceGraph graph)
    {
        var (kind, upper, lower, _) = constraint;
        int to = Fragments.FragmentOf(lower);
        if (kind == ConstraintKind.Top)
        {
            TopFragment = to;
            return Fragments.IsRoot(lower);
        }

        int from = upper == ScopeConstraint.TopHole ? -1 : Fragments.FragmentOf(upper);
        if (kind == ConstraintKind.Binding)
        {
            if (from != to) Bindings.Add(new(from, upper, to));
            return from != to || Fragments.IsAtOrAbove(upper, lower);
        }

        if (from == to) return Fragments.IsAtOrAbove(upper, lower) && OnlyBodiesBetween(upper, lower);
        // From a label, the qeq goes on through BODY arguments until it comes to a hole.
        while (from >= 0 && !graph.IsHole(upper))
        {
            int body = -1;
            foreach (int child in graph.ChildrenOf(upper)) body = isBody[child] ? child : body;
            if ((upper = body) < 0) return false;
        }
        Qeqs.Add(new(from, upper, to));
        return transparent[lower];
    }

    private bool OnlyBodiesBetween(int upper, int lower)
    {
        while (lower != upper && isBody[lower]) lower = Fragments.Parent(lower);
        return lower == upper;
    }
}
