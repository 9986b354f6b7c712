using Utool.Graphs;

namespace Utool.Reduction.Weakening;

/// <summary>Passes a rule file's annotations, such as polarity, down the nodes of one graph's fragments.</summary>
internal sealed class Annotations
{
    private readonly NodeLabels labels;
    private readonly Fragments fragments;
    private readonly int neutral;
    private readonly ILookup<string, AnnotationRule> rulesByLabel;

    public Annotations(RewriteRules rules, NodeLabels labels)
    {
        this.labels = labels;
        fragments = labels.Graph.Fragments!;
        neutral = rules.NeutralAnnotation;
        rulesByLabel = rules.AnnotationRules.ToLookup(rule => labels.Key(rule.Label));
        Start = rules.StartAnnotation;
        Count = rules.Annotations.Count;
    }

    /// <summary>What the root of a reading carries.</summary>
    public int Start { get; }

    /// <summary>Annotations are the numbers below this.</summary>
    public int Count { get; }

    /// <summary>What each node of a fragment carries if its root carries this.</summary>
    public Dictionary<int, int> Within(int fragment, int rootAnnotation)
    {
        var carried = new Dictionary<int, int> { [fragments.Root(fragment)] = rootAnnotation };
        foreach (int node in fragments.Nodes(fragment))
        {
            var children = labels.Graph.ChildrenOf(node);
            int[]? passed = children.IsEmpty ? null : PassedBy(node, carried[node], children.Length);
            for (int i = 0; i < children.Length; i++) carried[children[i]] = passed?[i] ?? neutral;
        }
        return carried;
    }

    private int[]? PassedBy(int node, int annotation, int arity)
    {
        if (labels[node] is not { } label) return null;
        var line = rulesByLabel[label].LastOrDefault(rule =>
            rule.Annotation == annotation && rule.Children.Length == arity);
        return line?.Children;
    }
}
