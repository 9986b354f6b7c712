using System.Numerics;
using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Ranking;

namespace Utool.Solving.Listing;

/// <summary>
/// Takes from a chart the solved forms that a <see cref="Selection"/> names. Each is given in one and the same array,
/// which holds for each fragment the node from which it hangs. The lock is held only while one is being found.
/// </summary>
internal sealed class Chooser(Chart chart, Selection selection, CancellationToken token)
{
    // Where counting is costly, a skip up to this long is walked.
    private const int LongestWalk = 100_000;

    // The next class is nearly always within so many inversions of the last.
    private const int SlackBeforeCount = 2;

    /// <summary>How many solved forms are taken if there are enough.</summary>
    public long Most { get; } = (long)(selection.Most ?? long.MaxValue);

    /// <summary>Whether the fixed order is that of the chart's splits, so that a cursor can walk it.</summary>
    public bool WalksSplits => Locked(() => chart.Listing) is null;

    private bool TakesNone => Most == 0 || Locked(() => chart.IsEmpty);

    private string MemoryLimit =>
        $"the memory limit of {Limits.Size(chart.Budget.Limits.MaxMemoryBytes)} (--max-memory)";

    /// <summary>A cursor at the first solved form after the skip, or null if none is to be taken.</summary>
    public Cursor? OpenCursor(Blocks? blocks)
    {
        if (TakesNone) return null;
        var cursor = new Cursor(chart.Budget, Locked(() => chart.Start), blocks, token);
        if (chart.CountIsCostly && selection.Skip <= LongestWalk) return Walk(cursor, (int)selection.Skip);
        if (!selection.Skip.IsZero && selection.Skip >= Count()) return null;
        cursor.Seek(selection.Skip);
        return cursor;
    }

    public IEnumerable<int[]> InOrder(int[] sites)
    {
        if (TakesNone) return [];
        return Locked(() => chart.Listing) is { } listing ? Numbered(listing, sites) : Walked(sites);
    }

    public IEnumerable<int[]> Sampled(int[] sites)
    {
        if (TakesNone || SkipsAll(Sampler.BytesPerDraw, "--sample")) yield break;
        var numbering = Locked(() => chart.Sampling ?? new SplitNumbering(chart, token));
        long seed = selection.Seed ?? Random.Shared.NextInt64();
        BigInteger place = -selection.Skip;
        foreach (var index in Sampler.Shuffle(Locked(() => numbering.Count.Value), seed, new(chart.Budget.Limits)))
        {
            token.ThrowIfCancellationRequested();
            if (place++ < 0) continue;
            yield return Read(numbering, index, sites);
            if (place == Most) break;
        }
    }

    /// <param name="sites">Takes each solved form.</param>
    /// <param name="makeRanker">Is called with the lock held, and given a budget for the ranking alone.</param>
    public IEnumerable<int[]> Ranked(int[] sites, Func<Budget, Ranker> makeRanker)
    {
        if (TakesNone || SkipsAll(Ranker.CandidateBytes, "--best")) yield break;
        var ranker = Locked(() => makeRanker(chart.Budget.Derive()));
        for (long taken = 0; taken < Most && TryRead(ranker, checked((int)(selection.Skip + taken)), sites); taken++)
            yield return sites;
    }

    private IEnumerable<int[]> Walked(int[] sites)
    {
        if (OpenCursor(blocks: null) is not { } cursor) yield break;
        long left = Most;
        do
        {
            token.ThrowIfCancellationRequested();
            cursor.ReadSites(sites);
            yield return sites;
        }
        while (--left > 0 && cursor.MoveNext());
    }

    private IEnumerable<int[]> Numbered(INumbering numbering, int[] sites)
    {
        var end = BigInteger.Min(Locked(() => numbering.Count.Value), selection.Skip + Most);
        for (var index = selection.Skip; index < end; index++) yield return Read(numbering, index, sites);
    }

    private int[] Read(INumbering numbering, BigInteger index, int[] sites)
    {
        using var scope = chart.Budget.Lock.Enter(token);
        numbering.Read(index, sites);
        return sites;
    }

    private bool TryRead(Ranker ranker, int rank, int[] sites)
    {
        using var scope = chart.Budget.Lock.Enter(token);
        try
        {
            // To show that no class is left, a search would go through all their members. Counting is quicker.
            bool asksForCount = ranker.Classes is not null && !ranker.Finds(rank, SlackBeforeCount);
            if (asksForCount && rank >= chart.Count.Value) return false;
            if (!ranker.Finds(rank, double.PositiveInfinity)) return false;
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
        {
            string advice = rank > 0 ? "a smaller --best, or a higher limit" : "a higher limit, or --limit";
            throw new UtoolException(error.Code, $"ranking needs more than {MemoryLimit}; try {advice}");
        }
        ranker.Read(rank, sites);
        return true;
    }

    /// <summary>
    /// A sample or a ranking has to find and remember all that it skips. If that cannot fit, this says so at once.
    /// </summary>
    private bool SkipsAll(int bytesEach, string option)
    {
        long mostRemembered = Math.Min(Array.MaxLength, chart.Budget.Limits.MaxMemoryBytes / bytesEach);
        if (selection.Skip <= mostRemembered) return false;
        if (selection.Skip >= Count()) return true;
        throw new UtoolException(
            ErrorCodes.MemoryLimit,
            $"{option} has to remember the {selection.Skip} readings that it skips, which passes {MemoryLimit}; "
                + $"try a smaller --skip, or --skip without {option}");
    }

    private Cursor? Walk(Cursor cursor, int steps)
    {
        cursor.Seek(0);
        for (int step = 0; step < steps; step++)
        {
            token.ThrowIfCancellationRequested();
            if (!cursor.MoveNext()) return null;
        }
        return cursor;
    }

    private BigInteger Count() => Locked(() => chart.Count.Value);

    private T Locked<T>(Func<T> work)
    {
        using var scope = chart.Budget.Lock.Enter(token);
        return work();
    }
}
