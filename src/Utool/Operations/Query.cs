using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using Utool.Reduction;

namespace Utool.Operations;

/// <summary>The count, and the size of the chart unless it passes the memory limit.</summary>
internal sealed record ChartStatistics(BigInteger Count, long? Splits, TimeSpan Time, UtoolException? TooLarge);

/// <summary>
/// What is asked of a USR. The command line, batch, the server and the workbench all fill in one of these.
/// </summary>
internal sealed record Query
{
    public bool General { get; init; }

    public Equivalences? Equivalences { get; init; }

    public RewriteRules? Rules { get; init; }

    public Selection Selection { get; init; } = Selection.All;

    /// <summary>Reads skip, limit, sample, seed and best from wherever a front end keeps them.</summary>
    public static Selection ParseSelection(Func<string, string?> valueOf)
    {
        BigInteger? Number(string name) =>
            valueOf(name) is not { } text ? null
            : text.Length <= 100_000
            && BigInteger.TryParse(text, NumberStyles.Integer, null, out var number)
            && (number.Sign >= 0 || name == "seed")
                ? number
            : throw new UtoolException(
                ErrorCodes.BadOption,
                $"{name} must be a whole number{(name == "seed" ? "" : " from 0")}, not '{text}'");
        // Nobody waits for 2^63 readings.
        long? Amount(string name) => Number(name) is { } number ? long.CreateSaturating(number) : null;

        var selection = new Selection
        {
            Skip = Number("skip") ?? 0,
            Limit = Amount("limit"),
            Sample = Amount("sample"),
            Best = Amount("best"),
            Seed = Number("seed") is { } seed ? long.CreateTruncating(seed) : null,
        };
        selection.Check();
        return selection;
    }

    /// <summary>
    /// Counts, and builds the chart. The count does not depend on a chart that is too large, if it can be had without.
    /// </summary>
    public static ChartStatistics Measure(Readings readings, CancellationToken token)
    {
        long start = Stopwatch.GetTimestamp();
        var count = readings.GetCount(token);
        try
        {
            return new(count, readings.BuildChart(token), Stopwatch.GetElapsedTime(start), null);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
        {
            return new(count, null, Stopwatch.GetElapsedTime(start), error);
        }
    }

    public Readings Solve(Usr usr, CancellationToken token) => Reduce(usr.Solve(General, token));

    public Readings Reduce(Readings readings)
    {
        if (Equivalences is not null) readings = readings.Eliminate(Equivalences);
        return Rules is null ? readings : readings.Weakest(Rules);
    }

    /// <summary>
    /// A line for each file that does nothing, which mostly means that it was written for another grammar.
    /// </summary>
    public IEnumerable<string> Notes(Usr usr)
    {
        if (Equivalences is null && Rules is null) yield break;
        var labels = new NodeLabels(usr.Skeleton, usr.Mrs);
        if (Equivalences is not null && !labels.HasAny(Equivalences.Labels))
            yield return "no label of the equivalence file occurs in the graph";
        if (Rules is not null && !labels.HasAny(Rules.Labels))
            yield return "no label of the rule file's rules occurs in the graph";
    }
}
