using Utool.Solving.Counting;

namespace Utool.Solving.Charts;

/// <summary>A subgraph that hangs from a node, or from nothing (-1) at the top of a solved form.</summary>
internal readonly record struct Part(int Node, Subgraph Subgraph);

/// <summary>One way to start solving a subgraph: a root fragment, and the parts that hang from it.</summary>
internal sealed class Split
{
    /// <summary>The root of a chart's start, which only holds the graph's connected parts together.</summary>
    public const int NoRoot = -1;

    /// <param name="origin">The unreduced subgraph that it splits.</param>
    /// <param name="index">Its place among that subgraph's splits.</param>
    /// <param name="root">The root fragment.</param>
    /// <param name="parts">Null to have them worked out when they are first needed.</param>
    public Split(Subgraph origin, int index, int root, Part[]? parts)
    {
        Origin = origin;
        Index = index;
        Root = root;
        KnownParts = parts;
    }

    public Subgraph Origin { get; }

    public int Index { get; }

    public int Root { get; }

    /// <summary>Safe to read without the lock.</summary>
    public Part[]? KnownParts { get; private set; }

    public Part[] Parts => KnownParts ??= Origin.PartsAt(Root);

    /// <summary>The split of the unreduced chart that this one stands for.</summary>
    public Split Unreduced => Origin.Splits[Index];

    public Natural Count
    {
        get
        {
            Natural product = 1;
            foreach (var part in Parts) product *= part.Subgraph.Count;
            return product;
        }
    }

    /// <summary>What a split with this many parts takes, for the memory meter.</summary>
    public static long Bytes(int parts) => 72 + 16L * parts;

    /// <summary>The same choice in a reduced chart, where the parts have fewer readings.</summary>
    public Split With(Part[] parts) => new(Origin, Index, Root, parts);

    /// <summary>The index of the part that holds a fragment, or -1.</summary>
    public int PartWith(int fragment)
    {
        var parts = Parts;
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i].Subgraph.Fragments.Contains(fragment)) return i;
        }
        return -1;
    }
}
