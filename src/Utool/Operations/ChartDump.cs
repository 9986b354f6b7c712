using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Operations;

/// <summary>Writes a chart for people: a line for each split of each subgraph with two or more fragments.</summary>
internal static class ChartDump
{
    /// <summary>A set that a reduced chart holds in several contexts is numbered from its second entry on.</summary>
    public static void Write(Readings readings, TextWriter output, CancellationToken token) => readings.Use(chart =>
    {
        var graph = readings.Usr.Skeleton;
        string Root(int fragment) => graph.NameOf(chart.Fragments.Root(fragment));
        var subgraphs = chart.Subgraphs();
        var contexts = new Dictionary<WideSet, int>();
        var numbers = subgraphs.ToDictionary(
            subgraph => subgraph,
            subgraph => contexts[subgraph.Fragments] = contexts.GetValueOrDefault(subgraph.Fragments) + 1);
        string Name(Subgraph subgraph) =>
            $"{{{string.Join(' ', subgraph.Fragments.ToArray().Select(Root))}}}{(numbers[subgraph] > 1 && subgraph.Size > 1 ? $"#{numbers[subgraph]}" : "")}";

        foreach (var subgraph in subgraphs.Where(subgraph => subgraph.Size > 1))
        {
            foreach (var split in subgraph.Splits)
            {
                output.WriteLine(
                    $"{Name(subgraph)} -> {Root(split.Root)}({string.Join(", ", split.Parts.Select(part => $"{graph.NameOf(part.Node)}: {Name(part.Subgraph)}"))})"
                );
            }
        }
        return 0;
    }, token);
}
