namespace Utool.Reduction.Weakening;

/// <summary>What the children of a node carry, given its label and what it carries itself.</summary>
internal sealed record AnnotationRule(int Annotation, string Label, int[] Children);

/// <summary>A rule, which applies under one annotation or under any, or an equation.</summary>
internal sealed record RewriteRule(int? Annotation, Pattern Left, Pattern Right, bool IsEquation, int SlotCount);

internal enum PatternKind
{
    Variable,
    Node,
    /// <summary>Any node, with the pattern's one child as any of its children.</summary>
    Wildcard,
}

/// <summary>
/// One side of a rule, or part of one. What has the same <c>Slot</c> on both sides is the same node or subtree.
/// </summary>
internal sealed record Pattern(PatternKind Kind, string Label, int Slot, Pattern[] Children)
{
    public IEnumerable<string> Labels =>
        Children.SelectMany(child => child.Labels).Concat(Kind == PatternKind.Node ? [Label] : []);

    public Pattern Relabel(Func<string, string> change) =>
        new(Kind, change(Label), Slot, Array.ConvertAll(Children, child => child.Relabel(change)));

    /// <summary>Whether a node has the label and the number of children that the pattern's top asks for.</summary>
    public bool Fits(int node, NodeLabels labels)
    {
        if (labels.Graph.IsHole(node)) return false;
        if (Kind == PatternKind.Wildcard) return true;
        return labels.Graph.ChildrenOf(node).Length == Children.Length && labels[node] == Label;
    }
}
