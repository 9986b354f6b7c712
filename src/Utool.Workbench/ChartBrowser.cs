using Utool.Solving.Charts;

namespace Utool.Workbench;

/// <summary>Shows a chart one entry at a time, so that only what the user unfolds is built.</summary>
internal static class ChartBrowser
{
    private const int PageSize = 50;

    public static ChartEntry Entry(Readings readings, int[] path, int from, CancellationToken token) =>
        readings.Use(chart => Entry(readings.Usr.Skeleton, chart, path, from), token);

    private static ChartEntry Entry(DominanceGraph graph, Chart chart, int[] path, int from)
    {
        var subgraph = chart.Start;
        foreach (int[] step in path.Chunk(2))
        {
            subgraph = subgraph.Splits.ElementAtOrDefault(step[0])?.Parts.ElementAtOrDefault(step[^1]).Subgraph
                ?? throw new UtoolException(ErrorCodes.BadOption, "the chart has no such entry");
        }

        string Root(int fragment) => graph.NameOf(chart.Fragments.Root(fragment));
        PartView View(Part part) => new(part.Node < 0 ? null : graph.NameOf(part.Node),
            Array.ConvertAll(part.Subgraph.Fragments.ToArray(), Root));
        return new ChartEntry(subgraph.Splits.Length, [.. subgraph.Splits.Skip(from).Take(PageSize).Select(split =>
            new SplitView(KeyOf(split), split.Root == Split.NoRoot ? null : Root(split.Root), split.Count.ToString(),
                Array.ConvertAll(split.Parts, View)))]);
    }

    /// <summary>Holds for every split but the one with this key.</summary>
    public static Func<Split, bool> AllBut(string key)
    {
        _ = int.TryParse(key.Split(' ')[0], out int root);
        int size = key.Count(letter => letter == ',');
        return split => split.Root != root || split.Origin.Size != size + 1 || KeyOf(split) != key;
    }

    /// <summary>
    /// The same in a reduced chart as in the unreduced one. It has a comma for each fragment below the root.
    /// </summary>
    private static string KeyOf(Split split) => $"{split.Root} " + string.Join(' ', split.Parts
        .Select(part => $"{part.Node},{string.Join(',', part.Subgraph.Fragments.ToArray())}")
        .Order(StringComparer.Ordinal));
}
