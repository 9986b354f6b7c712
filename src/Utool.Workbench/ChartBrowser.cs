namespace Utool.Workbench;

/// <summary>Shows a chart one entry at a time, so that only what the user unfolds is built.</summary>
internal static class ChartBrowser
{
    private const int PageSize = 50;

    public static ChartPage Page(Readings readings, int[] path, int from, CancellationToken token)
    {
        var entry = readings.GetChart(token);
        foreach (int[] step in path.Chunk(2))
        {
            var split = entry.GetSplits(token).ElementAtOrDefault(step[0]);
            entry = split?.GetParts(token).ElementAtOrDefault(step[^1])?.Entry
                ?? throw new UtoolException(ErrorCodes.BadOption, "the chart has no such entry");
        }
        var splits = entry.GetSplits(token);
        return new(splits.Count, [.. splits.Skip(from).Take(PageSize).Select(split => View(split, token))]);
    }

    private static SplitView View(ChartStep split, CancellationToken token)
    {
        var parts = split.GetParts(token).Select(part => new PartView(part.Node, part.Entry.Roots));
        return new(split.GetKey(token), split.Root, split.GetCount(token).ToString(), [.. parts]);
    }
}
