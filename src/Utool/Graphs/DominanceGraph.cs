using Utool.Graphs;

namespace Utool;

/// <summary>Demands that node <paramref name="To"/> ends up at or below node <paramref name="From"/>.</summary>
/// <param name="From">The upper node.</param>
/// <param name="To">The lower node.</param>
public readonly record struct DominanceEdge(int From, int To);

/// <summary>
/// An immutable labelled dominance graph. Nodes are numbered from 0. Make one with <see cref="GraphBuilder"/>.
/// </summary>
public sealed class DominanceGraph
{
    private const GraphClasses Unclassified = (GraphClasses)(-1);

    private readonly string[] names;
    private readonly string?[] labels;
    private readonly int[][] children;
    private readonly DominanceEdge[] edges;
    private GraphClasses classes = Unclassified;

    internal DominanceGraph(string[] names, string?[] labels, int[][] children, DominanceEdge[] edges)
        : this(names, labels, children, edges, Fragments.Of(labels, children))
    {
    }

    private DominanceGraph(
        string[] names, string?[] labels, int[][] children, DominanceEdge[] edges, Fragments? fragments)
    {
        this.names = names;
        this.labels = labels;
        this.children = children;
        this.edges = edges;
        Fragments = fragments;
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => names.Length;

    /// <summary>The number of fragments: of nodes without a tree parent.</summary>
    public int FragmentCount => Fragments?.Count ?? NodeCount - children.SelectMany(nodes => nodes).Distinct().Count();

    /// <summary>The dominance edges.</summary>
    public ReadOnlySpan<DominanceEdge> DominanceEdges => edges;

    /// <summary>The classes that the graph belongs to.</summary>
    public GraphClasses Classes => GetClasses(default);

    /// <summary>Null if the tree edges form no forest.</summary>
    internal Fragments? Fragments { get; }

    internal bool IsNet => Is(GraphClasses.Net);

    /// <summary>A node's name, which is unique in the graph.</summary>
    public string NameOf(int node) => names[node];

    /// <summary>A node's label, or null for a hole.</summary>
    public string? LabelOf(int node) => labels[node];

    /// <summary>A node's children along tree edges, in order.</summary>
    public ReadOnlySpan<int> ChildrenOf(int node) => children[node];

    /// <summary>The classes, which take quadratic time to find on the worst graphs.</summary>
    internal GraphClasses GetClasses(CancellationToken token) =>
        classes != Unclassified ? classes : classes = Classifier.Classify(this, token);

    internal bool IsHole(int node) => labels[node] is null;

    internal bool Is(GraphClasses wanted) => (Classes & wanted) == wanted;

    /// <summary>The same nodes and fragments with other dominance edges.</summary>
    internal DominanceGraph WithEdges(DominanceEdge[] newEdges) => new(names, labels, children, newEdges, Fragments);

    /// <summary>A node for messages: its name, and its label if it has one.</summary>
    internal string Describe(int node) => labels[node] is { } label ? $"{names[node]} ({label})" : names[node];
}
