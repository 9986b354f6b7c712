using Utool.Mrs.Translation;
using Utool.Mrs.Words;

namespace Utool.Reduction;

/// <summary>
/// A graph's labels as equivalence and rule files match them: without <c>_rel</c>, and in an MRS in any letter case.
/// </summary>
internal sealed class NodeLabels
{
    private readonly string?[] keys;
    private readonly MrsSkeleton? mrs;

    public NodeLabels(DominanceGraph graph, MrsSkeleton? mrs)
    {
        Graph = graph;
        this.mrs = mrs;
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
        return mrs is null ? label : label.ToLowerInvariant();
    }

    /// <summary>The labels as one file sees them: none of its own matches a quantifier that these modify.</summary>
    public NodeLabels UnlessModifiedBy(IReadOnlyList<string> predicates)
    {
        if (mrs is null || predicates.Count == 0) return this;
        var listed = predicates.Select(Key).ToHashSet();
        var excepted = Modifiers.QuantifiersWith(mrs.Mrs, word => listed.Contains(Key(word.Predicate))).ToList();
        if (excepted.Count == 0) return this;

        var labels = new NodeLabels(Graph, mrs);
        // Keys are in lower case, so none is equal to this.
        foreach (var quantifier in excepted) labels.keys[mrs.NodeOf(quantifier.Label)] = "EXCEPTED";
        return labels;
    }

    public bool HasAny(IEnumerable<string> labels) => labels.Select(Key).Intersect(keys).Any();
}
