using System.Numerics;
using Utool.Solving.Charts;
using Utool.Solving.Counting;

namespace Utool.Solving.Listing;

/// <summary>Numbers the solved forms of any chart in the order of its splits, by the counts of their parts.</summary>
internal sealed class SplitNumbering(Chart chart, CancellationToken token) : INumbering
{
    private readonly Cursor cursor = new(chart.Budget, chart.Start, blocks: null, token);

    public Natural Count => chart.Count;

    public void Read(BigInteger index, int[] sites)
    {
        cursor.Seek(index);
        cursor.ReadSites(sites);
    }
}
