using System.Numerics;
using Utool.Operations;
using Utool.Solving.Charts;

namespace Utool;

/// <summary>
/// An entry of a chart: a set of fragments, and the ways to put one of them above the others. Fragments are given by
/// the names of their roots. Threads can share it.
/// </summary>
public sealed class ChartEntry
{
    private readonly Readings readings;
    private readonly Subgraph subgraph;

    internal ChartEntry(Readings readings, Subgraph subgraph)
    {
        this.readings = readings;
        this.subgraph = subgraph;
    }

    /// <summary>The fragments.</summary>
    public IReadOnlyList<string> Roots => Array.ConvertAll(subgraph.Fragments.ToArray(), readings.Usr.RootName);

    /// <summary>Its splits. Each leads to at least one reading.</summary>
    public IReadOnlyList<ChartStep> GetSplits(CancellationToken cancellationToken = default)
    {
        var splits = readings.Use(_ => subgraph.Splits, cancellationToken);
        return Array.ConvertAll(splits, split => new ChartStep(readings, split));
    }
}

/// <summary>A split of a <see cref="ChartEntry"/>: a fragment on top, and the parts that hang from it.</summary>
public sealed class ChartStep
{
    private readonly Readings readings;
    private readonly Split split;

    internal ChartStep(Readings readings, Split split)
    {
        this.readings = readings;
        this.split = split;
    }

    /// <summary>The fragment on top. Null at the chart's start, whose parts are the graph's connected parts.</summary>
    public string? Root => split.Root == Split.NoRoot ? null : readings.Usr.RootName(split.Root);

    /// <summary>Stands for this split in <see cref="Readings.Without"/>, whatever reductions are applied.</summary>
    public string GetKey(CancellationToken cancellationToken = default) =>
        readings.Use(_ => SplitKey.Of(split), cancellationToken);

    /// <summary>The number of ways to arrange the entry's fragments that start with this split.</summary>
    public BigInteger GetCount(CancellationToken cancellationToken = default) =>
        readings.Use(_ => split.Count, cancellationToken).Value;

    /// <summary>What hangs below the root.</summary>
    public IReadOnlyList<ChartPart> GetParts(CancellationToken cancellationToken = default)
    {
        var parts = readings.Use(_ => split.Parts, cancellationToken);
        return Array.ConvertAll(parts, part => new ChartPart(readings, part));
    }
}

/// <summary>The fragments that end up below one node in a <see cref="ChartStep"/>.</summary>
public sealed class ChartPart
{
    internal ChartPart(Readings readings, Part part)
    {
        Node = part.Node < 0 ? null : readings.Usr.Skeleton.NameOf(part.Node);
        Entry = new(readings, part.Subgraph);
    }

    /// <summary>The name of the node from which they hang. Null at the chart's start.</summary>
    public string? Node { get; }

    /// <summary>Their entry in the chart.</summary>
    public ChartEntry Entry { get; }
}
