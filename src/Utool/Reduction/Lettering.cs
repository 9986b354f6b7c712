using Utool.Solving.Folding;
using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Reduction;

/// <summary>
/// Finds the <see cref="Alphabet"/> that says the same as some permutations. Only swaps with a BODY on one side matter:
/// any other would take an anchor off its chain.
/// </summary>
internal static class Lettering
{
    /// <summary>
    /// Null if the BODYs do not fall into groups, or if a fragment lets two groups pass. Blocks of different groups could
    /// then overtake each other, by waiting in one of its holes.
    /// </summary>
    public static Alphabet? Of(Scaffold scaffold, Permutations permutations)
    {
        var fragments = scaffold.Fragments;
        var kinds = new int[fragments.NodeCount];
        List<int> holes = [], bodies = [];
        for (int fragment = 0; fragment < fragments.Count; fragment++) holes.AddRange(fragments.Holes(fragment));
        var allHoles = WideSet.Of([.. holes]);
        for (int floater = 0; floater < fragments.Count; floater++)
        {
            int body = scaffold.Body(floater);
            if (body == Scaffold.None) continue;
            if (allHoles.IsSubsetOf(permutations.PartnersOf(body))) kinds[body] = Alphabet.Free;
            else bodies.Add(body);
        }

        var lettered = WideSet.Of([.. bodies]);
        var boundHoles = WideSet.Of([.. holes.FindAll(hole => kinds[hole] != Alphabet.Free)]);
        List<WideSet> groups = [];
        foreach (int body in bodies)
        {
            // A floater never meets its own holes, so it makes no difference whether they permute.
            var partners = permutations.PartnersOf(body) - WideSet.Of(fragments.Holes(fragments.FragmentOf(body)));
            if (!partners.Overlaps(boundHoles)) continue;
            var group = (partners & lettered) | WideSet.Of(body);
            if (!groups.Contains(group))
            {
                if (groups.Exists(group.Overlaps) || groups.Count + 1 == Letter.MostKinds) return null;
                groups.Add(group);
            }
            kinds[body] = groups.IndexOf(group) + 1;
        }

        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            if (!TryLetterPairedHoles(scaffold, fragment, permutations, lettered, groups, kinds)) return null;
        }
        return new(kinds);
    }

    private static bool TryLetterPairedHoles(
        Scaffold scaffold, int fragment, Permutations permutations, WideSet lettered, List<WideSet> groups, int[] kinds)
    {
        int body = scaffold.Body(fragment);
        int passing = body == Scaffold.None ? Letter.Rigid : kinds[body];
        WideSet Others(WideSet bodies) => body == Scaffold.None ? bodies : bodies.Without(body);
        foreach (int hole in scaffold.Fragments.Holes(fragment))
        {
            var partners = Others(permutations.PartnersOf(hole) & lettered);
            if (hole == body || partners.IsEmpty) continue;
            int kind = kinds[partners.First];
            if (!partners.Equals(Others(groups[kind - 1])) || (passing != Letter.Rigid && passing != kind)) return false;
            kinds[hole] = passing = kind;
        }
        return true;
    }
}
