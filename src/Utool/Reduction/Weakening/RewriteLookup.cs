using Utool.Solving.Charts;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Finds in an unreduced chart the combinations of splits that a rewrite turns into other solved forms. Whether it
/// does depends only on those splits: what hangs from them keeps its set of fragments, wherever it goes.
/// </summary>
internal static class RewriteLookup
{
    /// <summary>
    /// Adds, for each place where the rewrite applies under this split, the splits below it that it matches.
    /// </summary>
    public static void Find(Rewrite rewrite, Split top, List<Split[]> found) => Match(rewrite, [top], found);

    private static void Match(Rewrite rewrite, Split[] matched, List<Split[]> found)
    {
        if (matched.Length <= rewrite.Before.Length)
        {
            foreach (var split in Continuations(matched, rewrite.Before[matched.Length - 1]))
                Match(rewrite, [.. matched, split], found);
            return;
        }
        var hanging = Loose(matched, rewrite.Before)
            .Select(part => part with { Node = rewrite.Destination(part.Node) })
            .ToList();
        foreach (var split in matched[0].Origin.SplitsAt(rewrite.NewRoot))
        {
            if (!IsInChart(rewrite, [split], hanging)) continue;
            found.Add(matched[1..]);
            return;
        }
    }

    private static bool IsInChart(Rewrite rewrite, Split[] built, List<Part> hanging)
    {
        // Both lists of parts cover the same fragments, so if one is in the other they are equal.
        if (built.Length > rewrite.After.Length) return Loose(built, rewrite.After).All(hanging.Contains);
        foreach (var split in Continuations(built, rewrite.After[built.Length - 1]))
        {
            if (IsInChart(rewrite, [.. built, split], hanging)) return true;
        }
        return false;
    }

    /// <summary>The splits that put this fragment, and nothing beside it, into this hole.</summary>
    private static ReadOnlySpan<Split> Continuations(Split[] splits, Plug plug)
    {
        var inHole = splits.SelectMany(split => split.Parts).Where(part => part.Node == plug.Hole).ToArray();
        return inHole is [var only] ? only.Subgraph.SplitsAt(plug.Fragment) : [];
    }

    /// <summary>The parts that hang from the splits and are not matched themselves.</summary>
    private static IEnumerable<Part> Loose(Split[] splits, Plug[] plugs) =>
        splits.SelectMany(split => split.Parts).Where(part => !Array.Exists(plugs, plug => plug.Hole == part.Node));
}
