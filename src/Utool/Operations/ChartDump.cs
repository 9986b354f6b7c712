using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Operations;

/// <summary>Writes a chart for people: a line for each split of each subgraph with two or more fragments.</summary>
internal sealed class ChartDump(DominanceGraph graph, Chart chart)
{
    // A set that a reduced chart holds in several contexts is numbered from its second entry on.
    private readonly Dictionary<Subgraph, int> numbers = [];

    /// <summary>Returns the number of lines. Call it with the chart's lock held.</summary>
    public long WriteTo(TextWriter output)
    {
        var subgraphs = chart.Subgraphs().FindAll(subgraph => subgraph.Size > 1);
        var contexts = new Dictionary<WideSet, int>();
        foreach (var subgraph in subgraphs)
        {
            numbers[subgraph] = contexts.GetValueOrDefault(subgraph.Fragments) + 1;
            contexts[subgraph.Fragments] = numbers[subgraph];
        }

        long lines = 0;
        foreach (var subgraph in subgraphs)
        {
            chart.Budget.Token.ThrowIfCancellationRequested();
            foreach (var split in subgraph.Splits)
            {
                var parts = split.Parts.Select(part => $"{graph.NameOf(part.Node)}: {Name(part.Subgraph)}");
                output.WriteLine($"{Name(subgraph)} -> {Root(split.Root)}({string.Join(", ", parts)})");
                lines++;
            }
        }
        return lines;
    }

    private string Root(int fragment) => graph.NameOf(chart.Fragments.Root(fragment));

    private string Name(Subgraph subgraph)
    {
        string set = "{" + string.Join(' ', subgraph.Fragments.ToArray().Select(Root)) + "}";
        int number = numbers.GetValueOrDefault(subgraph);
        return number > 1 ? $"{set}#{number}" : set;
    }
}
