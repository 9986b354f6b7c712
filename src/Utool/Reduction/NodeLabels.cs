using Utool.Mrs.Translation;

namespace Utool.Reduction;

/// <summary>
/// A graph's labels as equivalence and rule files match them: without <c>_rel</c>, and in an MRS in any letter case.
/// </summary>
internal sealed class NodeLabels
{
    private readonly string?[] keys;
    private readonly bool ignoresCase;

    public NodeLabels(DominanceGraph graph, MrsSkeleton? mrs)
    {
        Graph = graph;
        ignoresCase = mrs is not null;
        keys = new string?[graph.NodeCount];
        for (int node = 0; node < keys.Length; node++)
        {
            if ((mrs is null ? graph.LabelOf(node) : mrs.Text(node, LabelStyle.Plain)) is { } label)
                keys[node] = Key(label);
        }
    }

    public DominanceGraph Graph { get; }

    /// <summary>Null for a hole.</summary>
    public string? this[int node] => keys[node];

    public string Key(string label)
    {
        label = label.Contains('&')
            ? string.Join('&', label.Split('&').Select(Predication.WithoutRel))
            : Predication.WithoutRel(label);
        return ignoresCase ? label.ToLowerInvariant() : label;
    }

    public bool HasAny(IEnumerable<string> labels) => labels.Select(Key).Intersect(keys).Any();
}
