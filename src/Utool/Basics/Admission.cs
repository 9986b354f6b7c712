namespace Utool.Basics;

/// <summary>Decides whether the process has room for a large chart, whatever its own limit allows.</summary>
internal static class Admission
{
    // The runtime can crash when a capped address space runs out, so charts stop well before.
    private static readonly long MostChartBytes =
        Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, AddressSpace()) / 2;

    /// <summary>Returns when a chart may grow to this size. In a server that may mean waiting for a turn.</summary>
    public static void Ask(long bytes, Limits limits, CancellationToken token)
    {
        if (bytes > MostChartBytes)
        {
            string reason = $"the chart needs more than {MostChartBytes >> 20} MB, "
                + "which is the limit for it in the memory that this process has";
            throw new UtoolException(ErrorCodes.MemoryLimit, reason);
        }
        limits.OnLargeChart?.Invoke(bytes, token);
    }

    private static long AddressSpace() =>
        GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long range and > 0 ? range : long.MaxValue;
}
