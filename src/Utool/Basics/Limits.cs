namespace Utool;

/// <summary>Bounds on what one USR may cost. Past one comes a <see cref="UtoolException"/> with its own code.</summary>
public sealed record Limits
{
    /// <summary>
    /// How deep brackets may nest in terms, rules, XML and JSON. Prolog terms get <see cref="TermDepth"/>.
    /// </summary>
    internal const int Depth = 256;

    /// <summary>Hole Semantics nests once per literal, so its depth grows with the sentence.</summary>
    internal const int TermDepth = 100_000;

    internal const long SmallChart = 4 << 20;

    /// <summary>The limits that hold unless others are given.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The largest input, after gzip. In a corpus it holds for each item. 64 MB by default.</summary>
    public long MaxInputBytes { get; init; } = 64L << 20;

    /// <summary>The most fragments in a graph that is solved or drawn. 10,000 by default.</summary>
    public int MaxFragments { get; init; } = 10_000;

    /// <summary>The most memory for a chart. 512 MB by default.</summary>
    public long MaxMemoryBytes { get; init; } = 512L << 20;

    /// <summary>
    /// Called with a chart's size in bytes each time that it grows, once it has passed 4 MB. It may block until the
    /// token is cancelled, so a server can make large charts take turns.
    /// </summary>
    public Action<long, CancellationToken>? OnLargeChart { get; init; }

    /// <summary>Refuses an input of this size if it is too large.</summary>
    /// <exception cref="UtoolException">It is: <see cref="ErrorCodes.InputLimit"/>.</exception>
    public void CheckInput(long bytes)
    {
        if (bytes > Math.Min(MaxInputBytes, Array.MaxLength / 4)) throw TooLarge();
    }

    internal UtoolException TooLarge() =>
        new(
            ErrorCodes.InputLimit,
            $"the input is larger than the limit of {Size(Math.Min(MaxInputBytes, 512 << 20))} (--max-input)");

    internal void CheckFragments(int fragments)
    {
        if (fragments > MaxFragments)
        {
            throw new UtoolException(ErrorCodes.FragmentLimit,
                $"the graph has {fragments} fragments, and the limit is {MaxFragments} (--max-fragments)");
        }
    }

    internal static UtoolException TooDeep(int limit, int line, int column) =>
        new(ErrorCodes.NestingLimit, $"nested deeper than the limit of {limit} levels", line, column);

    internal static UtoolException TimeIsUp(TimeSpan limit) =>
        new(ErrorCodes.TimeLimit, $"the work took longer than the time limit of {limit.TotalSeconds} s (--timeout)");

    internal static string Size(long bytes) =>
        bytes % (1 << 20) == 0 ? $"{bytes >> 20} MB" : bytes % 1024 == 0 ? $"{bytes >> 10} KB" : $"{bytes} bytes";
}
