using System.Diagnostics.CodeAnalysis;
using Utool.Solving.Charts;

namespace Utool.Solving.Ranking;

/// <summary>A solved form of a subgraph: a split, and the rank of the solved form that each part takes.</summary>
/// <param name="split">The split at its top.</param>
/// <param name="own">The weight of that split alone.</param>
/// <param name="ranks">Null if each part takes its best.</param>
internal sealed class Candidate(Split split, double own, int[]? ranks)
{
    public Split Split => split;

    public double Own => own;

    /// <summary>The queues of the split's parts, once it has been worked on.</summary>
    public CandidateQueue[]? Parts { get; set; }

    /// <summary>A lower bound until it is exact. Infinite if a part has no solved form of its rank.</summary>
    public double Weight { get; set; }

    public bool IsExact { get; set; }

    public int RankOf(int part) => ranks?[part] ?? 0;

    /// <summary>The same with the next solved form of one part, which cannot weigh less.</summary>
    public Candidate WithNextOf(int part)
    {
        int[] raised = ranks is null ? new int[split.Parts.Length] : [.. ranks];
        raised[part]++;
        return new(split, own, raised) { Weight = Weight, Parts = Parts };
    }
}

/// <summary>How far the <see cref="Ranker"/> has got with one subgraph.</summary>
internal sealed class CandidateQueue(Subgraph subgraph, Subgraph unreduced, double floor)
{
    private readonly PriorityQueue<Candidate, Priority> waiting = new();
    private long added;

    public Subgraph Subgraph => subgraph;

    public Subgraph Unreduced => unreduced;

    /// <summary>Whether its splits have been added as candidates.</summary>
    public bool IsOpen { get; set; }

    /// <summary>Until it is open, the least that a solved form can weigh.</summary>
    public double Floor { get; set; } = floor;

    /// <summary>Its lightest solved forms, in order.</summary>
    public List<Candidate> Found { get; } = [];

    /// <summary>The classes of those, where each class is to be found once and there is more than one.</summary>
    public HashSet<ClassKeys.Seat[]>? Classes { get; set; }

    /// <summary>The weight of the solved form of this rank if it is found, and else a lower bound.</summary>
    public double AtLeast(int rank)
    {
        if (rank < Found.Count) return Found[rank].Weight;
        if (!IsOpen) return Floor;
        return waiting.Count > 0 ? waiting.Peek().Weight : double.PositiveInfinity;
    }

    public void Add(Candidate candidate) =>
        waiting.Enqueue(candidate, new(candidate.Weight, candidate.IsExact, added++));

    /// <summary>Takes the first candidate, unless it is above the ceiling.</summary>
    public bool TryTake(double ceiling, [NotNullWhen(true)] out Candidate? candidate)
    {
        candidate = waiting.Count == 0 || waiting.Peek().Weight > ceiling ? null : waiting.Dequeue();
        return candidate is not null;
    }

    /// <summary>Among equal weights an exact one goes first, since it needs no more work, and then the older.</summary>
    private readonly record struct Priority(double Weight, bool IsExact, long Age) : IComparable<Priority>
    {
        public int CompareTo(Priority other)
        {
            if (Weight != other.Weight) return Weight.CompareTo(other.Weight);
            return IsExact != other.IsExact ? other.IsExact.CompareTo(IsExact) : Age.CompareTo(other.Age);
        }
    }
}
