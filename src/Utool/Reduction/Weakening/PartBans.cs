using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>Works out the <see cref="Bans"/> that a split passes to its parts.</summary>
internal static class PartBans
{
    /// <summary>
    /// In a net, a rotation gives a solved form whenever the lower fragment could have been the root.
    /// </summary>
    public static Bans OfRotations(Split upper, int part, WideSet lowerHoles)
    {
        Bans bans = default;
        if (lowerHoles.IsEmpty) return bans;
        var below = upper.Parts[part].Subgraph;
        var lower = below.Splits;
        int next = 0;
        foreach (var lifted in upper.Origin.Splits)
        {
            while (next < lower.Length && lower[next].Root < lifted.Root) next++;
            if (next == lower.Length) break;
            if (lower[next].Root == lifted.Root && lowerHoles.Contains(lifted.Parts[lifted.PartWith(upper.Root)].Node))
                bans = bans.With(lower[next]);
        }
        return bans;
    }

    /// <summary>
    /// A combination that spreads over several parts is avoided in the first of them, or met there and avoided in
    /// the second, and so on. These alternatives share no solved form.
    /// </summary>
    public static List<Bans[]> HandDown(Split split, List<Split[]> combinations, Bans[] bans, Budget budget)
    {
        List<Bans[]> alternatives = [bans];
        foreach (var combination in combinations)
        {
            var shares = combination.GroupBy(member => split.PartWith(member.Root)).ToList();
            var next = new List<Bans[]>();
            foreach (var alternative in alternatives)
            {
                foreach (var share in shares)
                {
                    budget.Charge(16);
                    Bans[] avoiding = [.. alternative];
                    avoiding[share.Key] = avoiding[share.Key].With([.. share]);
                    if (!MasksAll(avoiding[share.Key], split.Parts[share.Key].Subgraph)) next.Add(avoiding);
                    if (share == shares[^1]) break;
                    alternative[share.Key] = alternative[share.Key].Demanding([.. share]);
                    if (MasksAll(alternative[share.Key], split.Parts[share.Key].Subgraph)) break;
                }
            }
            alternatives = next;
        }
        return alternatives;
    }

    private static bool MasksAll(Bans bans, Subgraph subgraph) => Array.TrueForAll(subgraph.Splits, bans.Masks);
}
