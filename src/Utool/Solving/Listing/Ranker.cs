using Utool.Basics;
using Utool.Solving.Charts;

namespace Utool.Solving.Listing;

/// <summary>
/// Lists solved forms by the sum of their splits' weights, lightest first (Huang and Chiang 2005, algorithm 3).
/// A candidate waits in its queue with a lower bound, and is worked out only when it comes to the front. So if
/// no weight is negative, most of the chart is never built.
/// </summary>
internal sealed class Ranker(Chart chart, Func<Split, double> weight, bool neverNegative)
{
    private readonly Dictionary<Subgraph, Ranking> rankings = [];
    private readonly Budget meter = chart.Budget.Derive();
    private long serial;

    /// <summary>
    /// Stores for each fragment the node from which it hangs in the solved form of this rank, if there is one.
    /// </summary>
    public bool TryRead(int rank, int[] sites)
    {
        if (Get((chart.Start, rank)) is not { } top) return false;
        var open = new Stack<Candidate>([top]);
        while (open.TryPop(out var candidate))
        {
            var parts = candidate.Split.Parts;
            for (int i = 0; i < parts.Length; i++)
            {
                var below = Get((parts[i].Subgraph, candidate.RankOf(i)))!;
                sites[below.Split.Root] = parts[i].Node;
                open.Push(below);
            }
        }
        return true;
    }

    private Candidate? Get((Subgraph Subgraph, int Rank) wanted)
    {
        if (!rankings.TryGetValue(wanted.Subgraph, out var ranking))
        {
            ranking = new();
            foreach (var split in wanted.Subgraph.Splits)
            {
                double own = split.Root == Split.NoRoot ? 0 : weight(split);
                Enqueue(ranking, new(split, own, null), neverNegative ? own : double.NegativeInfinity);
            }
            rankings[wanted.Subgraph] = ranking;
        }
        if (wanted.Rank >= ranking.Found.Count && Recursion.StackIsLow) return Recursion.OnFreshStack(Get, wanted);

        while (wanted.Rank >= ranking.Found.Count)
        {
            if (!ranking.Queue.TryDequeue(out var candidate, out _)) return null;
            if (candidate.Total is { } total) Accept(ranking, candidate, total);
            else if ((candidate.Total = Evaluate(candidate)) is { } exact) Enqueue(ranking, candidate, exact);
        }
        return ranking.Found[wanted.Rank];
    }

    private double? Evaluate(Candidate candidate)
    {
        double? total = candidate.Own;
        var parts = candidate.Split.Parts;
        for (int i = 0; i < parts.Length && total is not null; i++)
            total += Get((parts[i].Subgraph, candidate.RankOf(i)))?.Total;
        return total;
    }

    private void Accept(Ranking ranking, Candidate candidate, double total)
    {
        ranking.Found.Add(candidate);
        // Raising only the last rank that is not 0, or a later one, reaches each combination once.
        int parts = candidate.Split.Parts.Length;
        for (int i = parts - 1; i >= 0; i--)
        {
            int[] ranks = candidate.Ranks is null ? new int[parts] : [.. candidate.Ranks];
            ranks[i]++;
            Enqueue(ranking, new(candidate.Split, candidate.Own, ranks), total);
            if (ranks[i] > 1) break;
        }
    }

    private void Enqueue(Ranking ranking, Candidate candidate, double bound)
    {
        meter.Charge(128);
        // Among equals, one that is worked out goes first, and then the older one.
        ranking.Queue.Enqueue(candidate, (bound, serial++ - (candidate.Total is null ? 0 : long.MaxValue)));
    }

    private sealed class Ranking
    {
        public List<Candidate> Found { get; } = [];

        public PriorityQueue<Candidate, (double, long)> Queue { get; } = new();
    }

    /// <summary>A split, with the rank of the solved form taken for each part.</summary>
    private sealed class Candidate(Split split, double own, int[]? ranks)
    {
        public Split Split => split;

        public double Own => own;

        public int[]? Ranks => ranks;

        public double? Total { get; set; }

        public int RankOf(int part) => ranks?[part] ?? 0;
    }
}
