namespace Utool.Mrs.Words;

/// <summary>Names the nodes of a graph that comes from no MRS.</summary>
internal static class GraphWords
{
    /// <summary>The label. A quantifier of Hole Semantics, <c>all(X, imp(owl(X), …))</c>, is "every owl".</summary>
    public static string Of(DominanceGraph graph, int node)
    {
        string label = graph.LabelOf(node) ?? "";
        if (label is not ("all" or "some") || graph.Fragments is null) return Phrases.OnOneLine(label);
        if (graph.ChildrenOf(node) is not [var bound, _] || graph.LabelOf(bound) is not { } variable) return label;

        foreach (int noun in graph.Fragments.Nodes(graph.Fragments.FragmentOf(node)))
        {
            bool isOfVariable = graph.ChildrenOf(noun) is [var argument] && graph.LabelOf(argument) == variable;
            if (isOfVariable) return Phrases.OnOneLine($"{(label == "all" ? "every" : "some")} {graph.LabelOf(noun)}");
        }
        return Phrases.OnOneLine($"{label} {variable}");
    }
}
