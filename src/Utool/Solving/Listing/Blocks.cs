using Utool.Solving.Charts;

namespace Utool.Solving.Listing;

/// <summary>
/// Picks the subgraphs that a <see cref="Cursor"/> leaves closed: small ones with few solved forms. A block is one
/// frame whose choice is the number of a solved form, so a writer can keep the text of all of them.
/// </summary>
internal sealed class Blocks(Chart chart, CancellationToken token)
{
    private const int MostFragments = 24;
    private const int MostSolvedForms = 128;
    private const int TooMany = MostSolvedForms + 1;

    private readonly Dictionary<Subgraph, int> cappedCounts = [];

    /// <param name="subgraph">A subgraph of the chart.</param>
    /// <param name="width">For a block, the number of its solved forms.</param>
    public bool IsBlock(Subgraph subgraph, out int width)
    {
        if (subgraph.Size > MostFragments) width = TooMany;
        else if (subgraph.KnownCount is { } count) width = count.IsAtMost(TooMany) ? (int)count.Value : TooMany;
        else width = Count(subgraph);
        return width < TooMany;
    }

    private int Count(Subgraph subgraph)
    {
        using var scope = chart.Budget.Lock.Enter(token);
        if (chart.CountIsCostly) return CappedCount(subgraph);
        return subgraph.Count.IsAtMost(TooMany) ? (int)subgraph.Count.Value : TooMany;
    }

    /// <summary>Counts only until there are too many, so it opens no more than listing those would.</summary>
    private int CappedCount(Subgraph subgraph)
    {
        if (cappedCounts.TryGetValue(subgraph, out int sum)) return sum;
        for (int i = 0; sum < TooMany && subgraph.NthSplit(i) is { } split; i++)
        {
            int product = 1;
            foreach (var part in split.Parts) product = Math.Min(TooMany, product * CappedCount(part.Subgraph));
            sum = Math.Min(TooMany, sum + product);
        }
        return cappedCounts[subgraph] = sum;
    }
}
