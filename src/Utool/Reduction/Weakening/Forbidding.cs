using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>Works out the <see cref="ForbiddenSplits"/> that an unreduced split hands down to its parts.</summary>
internal static class Forbidding
{
    /// <summary>The splits of one part whose root a rule rotates with the root above, into a solved form.</summary>
    /// <param name="upper">The split above.</param>
    /// <param name="part">The index of the part.</param>
    /// <param name="lowerHoles">The holes into which a rule may sink the root above.</param>
    /// <param name="liftable">A set that holds the fragments of those holes.</param>
    /// <param name="isNet">Then it is enough that the lower fragment could have been the root.</param>
    public static ForbiddenSplits Rotations(Split upper, int part, WideSet lowerHoles, WideSet liftable, bool isNet)
    {
        ForbiddenSplits forbidden = default;
        var below = upper.Parts[part].Subgraph;
        foreach (var lifted in upper.Origin.Splits)
        {
            if (!liftable.Contains(lifted.Root) || !below.Fragments.Contains(lifted.Root)) continue;
            int sunk = lifted.PartWith(upper.Root);
            if (!lowerHoles.Contains(lifted.Parts[sunk].Node)) continue;
            foreach (var lower in below.SplitsAt(lifted.Root))
            {
                if (isNet || Rotation.Leads(upper, part, lower, lifted, sunk)) forbidden = forbidden.With(lower);
            }
        }
        return forbidden;
    }

    /// <summary>
    /// All ways for the parts to avoid some combinations of splits below this one. A combination that spreads over
    /// several parts is avoided in the first of them, or met there and avoided in the second, and so on. So these
    /// alternatives share no solved form.
    /// </summary>
    /// <param name="split">The split above.</param>
    /// <param name="combinations">An empty one is completed by this split, and leaves no alternative.</param>
    /// <param name="forbidden">For each part, what is forbidden already.</param>
    /// <param name="budget">The alternatives are paid for only while this runs.</param>
    public static List<ForbiddenSplits[]> Alternatives(
        Split split, List<Split[]> combinations, ForbiddenSplits[] forbidden, Budget budget)
    {
        List<ForbiddenSplits[]> alternatives = [forbidden];
        var meter = budget.Derive();
        foreach (var combination in combinations)
        {
            var shares = combination.GroupBy(member => split.PartWith(member.Root)).ToList();
            var next = new List<ForbiddenSplits[]>();
            foreach (var alternative in alternatives)
            {
                foreach (var share in shares)
                {
                    meter.Charge(24 + 16 * forbidden.Length);
                    var part = split.Parts[share.Key].Subgraph;
                    ForbiddenSplits[] avoiding = [.. alternative];
                    avoiding[share.Key] = avoiding[share.Key].With([.. share]);
                    if (!MasksAll(avoiding[share.Key], part)) next.Add(avoiding);
                    if (share == shares[^1]) break;
                    alternative[share.Key] = alternative[share.Key].Demanding([.. share]);
                    if (MasksAll(alternative[share.Key], part)) break;
                }
            }
            alternatives = next;
        }
        return alternatives;
    }

    private static bool MasksAll(ForbiddenSplits forbidden, Subgraph subgraph) =>
        Array.TrueForAll(subgraph.Splits, forbidden.Masks);
}
