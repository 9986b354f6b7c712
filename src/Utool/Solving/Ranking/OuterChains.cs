using Utool.Graphs;
using Utool.Solving.Folding;
using Utool.Solving.Scaffolds;

namespace Utool.Solving.Ranking;

/// <summary>
/// Tells classes apart that have the same blocks. Say the loose floater L uses the variable of A. Then
/// <c>A(L(…, dog), bark)</c> and <c>A(dog, L(…, bark))</c> may both be one block, but no swap takes L past A.
/// <para>
/// So each floater is swapped out of holes until none can leave its chain. All members of a class end with the same
/// floaters in the same chains. That takes a few rounds, each about quadratic in the number of fragments.
/// </para>
/// </summary>
internal sealed class OuterChains(Scaffold scaffold, Alphabet alphabet)
{
    /// <summary>The site of a fragment that is not in the solved form.</summary>
    public const int Absent = -2;

    private readonly Fragments fragments = scaffold.Fragments;
    private readonly ILookup<int, FragmentEdge> demands = scaffold.Demands.ToLookup(demand => demand.From);

    /// <summary>Without a demand that may go through several holes, the blocks tell all. That is nearly always so.</summary>
    public static bool AreNeededFor(Scaffold scaffold) =>
        scaffold.Demands.Exists(demand => scaffold.Fragments.HolesBelow(demand.Node).Length > 1);

    /// <summary>Rearranges a solved form, given as the hole that each fragment fills.</summary>
    public void MoveOutwards(int[] sites)
    {
        for (bool moved = true; moved;)
        {
            moved = false;
            for (int floater = 0; floater < sites.Length; floater++)
            {
                while (scaffold.IsFloater(floater) && TryLeaveChain(floater, sites)) moved = true;
            }
        }
    }

    /// <summary>The paired hole at the top of a fragment's chain. Negative in the top chain.</summary>
    public int ChainOf(int fragment, int[] sites)
    {
        int hole = sites[fragment];
        while (hole >= 0 && IsBody(hole)) hole = sites[fragments.FragmentOf(hole)];
        return hole;
    }

    private bool IsBody(int hole) => hole == scaffold.Body(fragments.FragmentOf(hole));

    private bool TryLeaveChain(int floater, int[] sites)
    {
        int exit = ChainOf(floater, sites), body = scaffold.Body(floater);
        if (exit < 0) return false;
        for (int hole = sites[floater]; ; hole = sites[fragments.FragmentOf(hole)])
        {
            if (!alphabet.Permute(hole, body) || IsTiedBelow(floater, fragments.FragmentOf(hole), sites)) return false;
            if (hole == exit) break;
        }
        int owner = fragments.FragmentOf(exit);
        sites[Array.IndexOf(sites, body)] = sites[floater];
        sites[floater] = sites[owner];
        sites[owner] = body;
        return true;
    }

    /// <summary>Whether the upper fragment has a demand on the floater, or on what it takes along when it rises.</summary>
    private bool IsTiedBelow(int floater, int upper, int[] sites)
    {
        foreach (var demand in demands[upper])
        {
            int hole = Scaffold.None, fragment = demand.To;
            while (fragment != floater && fragment != upper)
            {
                hole = sites[fragment];
                fragment = fragments.FragmentOf(hole);
            }
            if (fragment == floater && hole != scaffold.Body(floater)) return true;
        }
        return false;
    }
}
