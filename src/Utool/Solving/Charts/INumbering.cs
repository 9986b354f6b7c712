using System.Numerics;
using Utool.Solving.Counting;

namespace Utool.Solving.Charts;

/// <summary>Numbers solved forms from 0 without a chart. Use it with the chart's lock held.</summary>
internal interface INumbering
{
    Natural Count { get; }

    /// <summary>Stores for each fragment the node from which it hangs in the solved form with this number.</summary>
    void Read(BigInteger index, int[] sites);
}
