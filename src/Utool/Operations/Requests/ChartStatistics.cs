using System.Diagnostics;
using System.Numerics;

namespace Utool;

/// <summary>The number of readings, and the size of their chart.</summary>
public sealed class ChartStatistics
{
    /// <summary>The count does not depend on a chart that is too large, if it can be had without.</summary>
    internal ChartStatistics(Readings readings, CancellationToken token)
    {
        long start = Stopwatch.GetTimestamp();
        Count = readings.GetCount(token);
        try
        {
            Splits = readings.BuildChart(token);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
        {
            TooLarge = error.Message;
        }
        Time = Stopwatch.GetElapsedTime(start);
    }

    /// <summary>The number of readings.</summary>
    public BigInteger Count { get; }

    /// <summary>As <see cref="Readings.BuildChart"/> gives it, or null if that passes the memory limit.</summary>
    public long? Splits { get; }

    /// <summary>Why <see cref="Splits"/> is null, if it is.</summary>
    public string? TooLarge { get; }

    /// <summary>How long both took.</summary>
    public TimeSpan Time { get; }
}
