using Utool.Graphs;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Gives equations their direction. Trees are compared by their fragments in preorder, so there is no endless
/// descent, and the earliest tree of each class stays.
/// </summary>
internal sealed class TreeOrder
{
    private readonly Fragments fragments;

    // What an equation lets pass any node comes before all else, so that it always rises.
    private readonly bool[] rises;

    /// <param name="equations">Their labels are <see cref="NodeLabels.Key"/>s.</param>
    /// <param name="labels">The graph.</param>
    public TreeOrder(List<RewriteRule> equations, NodeLabels labels)
    {
        fragments = labels.Graph.Fragments!;
        rises = new bool[fragments.Count];
        foreach (var equation in equations)
        {
            bool wildcardIsLeft = equation.Left.Kind == PatternKind.Wildcard;
            if (!wildcardIsLeft && equation.Right.Kind != PatternKind.Wildcard) continue;
            var risen = wildcardIsLeft ? equation.Right : equation.Left;
            if (risen.Kind != PatternKind.Node) continue;
            for (int fragment = 0; fragment < rises.Length; fragment++)
                rises[fragment] |= risen.Fits(fragments.Root(fragment), labels);
        }
    }

    /// <summary>False also where that would depend on what a variable matches.</summary>
    public bool LeadsToEarlierTree(Rewrite rewrite) => Compare(rewrite, rewrite.NewRoot, rewrite.Root) < 0;

    /// <summary>Compares the subtrees that stand in one place after and before, given by their top fragments.</summary>
    private int Compare(Rewrite rewrite, int after, int before)
    {
        if (rises[after] != rises[before]) return rises[after] ? -1 : 1;
        if (after != before) return after.CompareTo(before);
        foreach (int hole in fragments.Holes(after))
        {
            int was = Array.FindIndex(rewrite.Before, plug => plug.Hole == hole);
            int will = Array.FindIndex(rewrite.After, plug => plug.Hole == hole);
            if (was < 0 && will < 0 && rewrite.Destination(hole) == hole) continue;
            if (was < 0 || will < 0) return 1;
            int order = Compare(rewrite, rewrite.After[will].Fragment, rewrite.Before[was].Fragment);
            if (order != 0) return order;
        }
        return 0;
    }
}
