using Utool.Graphs;
using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Solving.Folding;

/// <summary>A scaffold's demands as sets, and the marks that their owners have been given.</summary>
internal sealed class DemandIndex
{
    private readonly WideSet[] targets;
    private readonly WideSet[] owners;
    private readonly WideSet[] barred;
    private readonly ulong[] marks;
    private int marked;

    public DemandIndex(Scaffold scaffold)
    {
        var fragments = scaffold.Fragments;
        targets = new WideSet[fragments.Count];
        owners = new WideSet[fragments.Count];
        barred = new WideSet[fragments.NodeCount];
        marks = new ulong[fragments.Count];
        foreach (FragmentEdge demand in scaffold.Demands)
        {
            var target = WideSet.Of(demand.To);
            targets[demand.From] |= target;
            owners[demand.To] |= WideSet.Of(demand.From);
            foreach (int hole in fragments.Holes(demand.From))
            {
                if (!fragments.IsAtOrAbove(demand.Node, hole)) barred[hole] |= target;
            }
        }
    }

    /// <summary>Whether more owners have asked for a mark than a letter has room for.</summary>
    public bool IsOutOfMarks => marked > Letter.MostOwners;

    public WideSet TargetsOf(int owner) => targets[owner];

    public WideSet OwnersOf(int target) => owners[target];

    /// <summary>Whether all targets of the hole's fragment among these may stand below this hole.</summary>
    public bool Admits(int hole, WideSet fragments) => !barred[hole].Overlaps(fragments);

    /// <summary>The owner's mark, or 0 if no letter has it yet.</summary>
    public ulong KnownMark(int owner) => marks[owner];

    public ulong Marks(WideSet waiting)
    {
        ulong all = 0;
        foreach (int owner in waiting)
        {
            if (marks[owner] == 0) marks[owner] = Letter.Owner(marked++ % Letter.MostOwners);
            all |= marks[owner];
        }
        return all;
    }
}
