using Utool.Solving.Sets;

namespace Utool.Reduction;

/// <summary>Which holes of one graph permute with which.</summary>
internal sealed class Permutations
{
    private readonly WideSet[] partners;

    public Permutations(Equivalences equivalences, NodeLabels labels)
    {
        labels = labels.UnlessModifiedBy(equivalences.Unless);
        var fragments = labels.Graph.Fragments!;
        partners = new WideSet[fragments.NodeCount];
        var roots = Enumerable.Range(0, fragments.Count).Select(fragments.Root).ToLookup(root => labels[root]);
        int[] HolesOf(Equivalences.Slot[] slots) =>
        [
            .. from slot in slots
               from root in roots[labels.Key(slot.Label)]
               where slot.Child < labels.Graph.ChildrenOf(root).Length
               from hole in fragments.HolesBelow(labels.Graph.ChildrenOf(root)[slot.Child]).ToArray()
               select hole,
        ];

        int[] allHoles = [.. Enumerable.Range(0, fragments.NodeCount).Where(labels.Graph.IsHole)];
        foreach (var rule in equivalences.Rules)
        {
            int[] left = HolesOf(rule.Left);
            if (left.Length == 0) continue;
            int[] right = rule.Right is null ? allHoles : HolesOf(rule.Right);
            Add(left, right);
            Add(right, left);
        }
    }

    public bool Permute(int hole, int other) => hole >= 0 && other >= 0 && partners[hole].Contains(other);

    public WideSet PartnersOf(int hole) => partners[hole];

    public int PartnerCount(int hole) => partners[hole].Count;

    public void AddPair(int hole, int other)
    {
        Add([hole], [other]);
        Add([other], [hole]);
    }

    private void Add(int[] holes, int[] others)
    {
        var set = WideSet.Of(others);
        foreach (int hole in holes) partners[hole] |= set;
    }
}
