using Utool.Solving.Charts;

namespace Utool.Reduction;

/// <summary>
/// The step that both reductions are mostly about. With G in hole i of F, and Z in hole k of G, it puts F into
/// hole k of G and Z into hole i of F. All else stays where it hangs.
/// </summary>
internal static class Rotation
{
    /// <summary>
    /// Whether rotating the solved forms that start with <paramref name="upper"/>, and with <paramref name="lower"/>
    /// in one of its parts, gives solved forms that start with <paramref name="lifted"/>. All three are unreduced
    /// splits, and the last two have the same root.
    /// </summary>
    /// <param name="upper">The split at F.</param>
    /// <param name="part">The index of its part that holds G.</param>
    /// <param name="lower">That part's split at G.</param>
    /// <param name="lifted">The whole set's split at G.</param>
    /// <param name="liftedPart">The index of its part that holds F.</param>
    public static bool Leads(Split upper, int part, Split lower, Split lifted, int liftedPart)
    {
        int upperHole = upper.Parts[part].Node;
        var (lowerHole, sunk) = lifted.Parts[liftedPart];
        foreach (var moved in sunk.SplitsAt(upper.Root))
        {
            if (lifted.Parts.Length + moved.Parts.Length != upper.Parts.Length + lower.Parts.Length) continue;
            bool same = true;
            for (int i = 0; i < upper.Parts.Length; i++) same &= i == part || Has(moved, upper.Parts[i]);
            foreach (var below in lower.Parts)
                same &= below.Node == lowerHole ? Has(moved, below with { Node = upperHole }) : Has(lifted, below);
            if (same) return true;
        }
        return false;
    }

    private static bool Has(Split split, Part wanted)
    {
        foreach (var part in split.Parts)
        {
            if (part.Node == wanted.Node && part.Subgraph == wanted.Subgraph) return true;
        }
        return false;
    }
}
