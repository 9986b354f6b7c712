using Utool.Basics;
using Utool.Solving.Charts;

namespace Utool.Solving.Ranking;

/// <summary>
/// No solved form of this unreduced subgraph weighs less than the result, which is a whole number from 0. Work on
/// it may stop once it is above the ceiling.
/// </summary>
internal delegate double LowerBound(Subgraph unreduced, double ceiling);

/// <summary>
/// Lists the solved forms of any chart by the sum of their splits' weights, lightest first: the lazy algorithm of
/// Huang and Chiang (2005), steered by lower bounds as in A*.
/// <para>
/// Each subgraph has a queue of candidates. A candidate is a split with a rank for each part, and waits under a lower
/// bound on its weight. At the front of the queue it is worked on just until its weight is exact or its bound rises.
/// Say splits F and G weigh 0 and 1, and their parts at least 3 and 1. Both start at the subgraph's own bound, 2.
/// F rises to 3 without its parts being opened. G's parts are opened and do weigh 1, so G is exact at 2 and is found.
/// G with the next best of a part then waits at 2.
/// </para>
/// <para>
/// An exact candidate at the front weighs no more than the bound of any other, so the order is right whatever the
/// bounds are. They decide the cost: with exact ones, a solved form opens only the subgraphs that it is made of, and
/// with none the whole chart is built.
/// </para>
/// <para>
/// To rank classes, each subgraph passes over a solved form if it has found an equivalent one. That loses no class's
/// best member, since a part that has a lighter equivalent could be exchanged for it.
/// </para>
/// </summary>
/// <param name="chart">A chart that has a solved form.</param>
/// <param name="weight">Called at most once for each split.</param>
/// <param name="bound">Null unless the weights are whole numbers from 0.</param>
/// <param name="budget">Pays for the candidates.</param>
internal sealed class Ranker(Chart chart, Func<Split, double> weight, LowerBound? bound, Budget budget)
{
    /// <summary>The least memory that stays for each solved form that has been found.</summary>
    public const int CandidateBytes = 128;

    private const int SubgraphBytes = 250;

    private readonly Dictionary<Subgraph, CandidateQueue> queues = [];
    private readonly List<Hanging<int>> preorder = [];
    private readonly Stack<Hanging<Candidate>> unvisited = [];

    /// <summary>Set this to find only the best solved form of each class.</summary>
    public ClassKeys? Classes { get; init; }

    /// <summary>The splits of a subgraph that may start a solved form which is wanted.</summary>
    public Func<Subgraph, Split[]> SplitsToTry { get; init; } = static subgraph => subgraph.Splits;

    /// <summary>Whether the solved form of this rank exists, and weighs at most so much more than is known already.</summary>
    public bool Finds(int rank, double slack)
    {
        var start = QueueOf(chart.Start, chart.Start);
        Estimate(start, double.PositiveInfinity);
        Search(start, rank, double.IsPositiveInfinity(slack) ? slack : start.AtLeast(rank) + slack);
        return rank < start.Found.Count;
    }

    /// <summary>Stores for each fragment the node from which it hangs in a solved form that has been found.</summary>
    public void Read(int rank, int[] sites)
    {
        foreach (var (node, fragment) in Preorder(queues[chart.Start].Found[rank]))
        {
            if (fragment != Split.NoRoot) sites[fragment] = node;
        }
    }

    /// <summary>The fragments of an exact candidate, with the nodes from which they hang. Valid until the next call.</summary>
    private List<Hanging<int>> Preorder(Candidate top)
    {
        preorder.Clear();
        unvisited.Push(new(-1, top));
        while (unvisited.TryPop(out var next))
        {
            var (node, candidate) = next;
            preorder.Add(new(node, candidate.Split.Root));
            var parts = candidate.Parts!;
            for (int i = parts.Length - 1; i >= 0; i--)
                unvisited.Push(new(candidate.Split.Parts[i].Node, parts[i].Found[candidate.RankOf(i)]));
        }
        return preorder;
    }

    private CandidateQueue QueueOf(Subgraph subgraph, Subgraph unreduced)
    {
        if (queues.TryGetValue(subgraph, out var queue)) return queue;
        budget.Charge(SubgraphBytes);
        return queues[subgraph] = new(subgraph, unreduced, floor: bound is null ? double.NegativeInfinity : 0);
    }

    /// <summary>Raises the floor of a subgraph without opening it.</summary>
    private void Estimate(CandidateQueue queue, double ceiling)
    {
        if (bound is not null && !queue.IsOpen) queue.Floor = Math.Max(queue.Floor, bound(queue.Unreduced, ceiling));
    }

    /// <summary>Works until the solved form of this rank is found, is above the ceiling, or does not exist.</summary>
    private void Search(CandidateQueue queue, int rank, double ceiling)
    {
        if (rank < queue.Found.Count) return;
        if (Recursion.StackIsLow)
        {
            SearchOnFreshStack(queue, rank, ceiling);
            return;
        }
        if (!queue.IsOpen) Open(queue);
        while (rank >= queue.Found.Count && queue.TryTake(ceiling, out var candidate))
        {
            budget.Token.ThrowIfCancellationRequested();
            if (candidate.IsExact)
            {
                Accept(queue, candidate);
                continue;
            }
            if (bound is null) WorkOut(candidate);
            else Tighten(candidate);
            if (!double.IsPositiveInfinity(candidate.Weight)) queue.Add(candidate);
        }
    }

    private void SearchOnFreshStack(CandidateQueue queue, int rank, double ceiling) =>
        Recursion.OnFreshStack(
            wanted =>
            {
                Search(queue, wanted, ceiling);
                return wanted;
            },
            rank);

    private void Open(CandidateQueue queue)
    {
        var splits = SplitsToTry(queue.Subgraph);
        budget.Charge((long)CandidateBytes * splits.Length);
        queue.IsOpen = true;
        foreach (var split in splits)
        {
            double own = split.Root == Split.NoRoot ? 0 : weight(split);
            double atLeast = bound is null ? queue.Floor : Math.Max(queue.Floor, own);
            queue.Add(new(split, own, ranks: null) { Weight = atLeast });
        }
    }

    /// <summary>Without bounds, there is nothing between knowing nothing and knowing the weight.</summary>
    private void WorkOut(Candidate candidate)
    {
        var parts = candidate.Parts ??= PartsOf(candidate.Split);
        for (int i = 0; i < parts.Length; i++) Search(parts[i], candidate.RankOf(i), double.PositiveInfinity);
        candidate.Weight = Total(candidate, parts);
        candidate.IsExact = true;
    }

    /// <summary>Shows either that the candidate weighs what its bound says, or that it weighs more.</summary>
    private void Tighten(Candidate candidate)
    {
        var parts = candidate.Parts ??= PartsOf(candidate.Split);
        double slack = candidate.Weight - Total(candidate, parts);
        // Estimates are cheap, so all parts get theirs before one is opened.
        for (int i = 0; i < parts.Length && slack >= 0; i++)
        {
            double before = parts[i].AtLeast(candidate.RankOf(i));
            Estimate(parts[i], before + slack);
            slack -= parts[i].AtLeast(candidate.RankOf(i)) - before;
        }
        for (int i = 0; i < parts.Length && slack >= 0; i++)
        {
            double before = parts[i].AtLeast(candidate.RankOf(i));
            Search(parts[i], candidate.RankOf(i), before + slack);
            slack -= parts[i].AtLeast(candidate.RankOf(i)) - before;
        }
        Invariant.Holds(slack <= 0, "no solved form weighs less than its lower bound");
        candidate.IsExact = slack == 0;
        candidate.Weight -= slack;
    }

    private CandidateQueue[] PartsOf(Split split)
    {
        var parts = split.Parts;
        var unreduced = split.Unreduced.Parts;
        var found = new CandidateQueue[parts.Length];
        for (int i = 0; i < parts.Length; i++) found[i] = QueueOf(parts[i].Subgraph, unreduced[i].Subgraph);
        return found;
    }

    private static double Total(Candidate candidate, CandidateQueue[] parts)
    {
        double total = candidate.Own;
        for (int i = 0; i < parts.Length; i++) total += parts[i].AtLeast(candidate.RankOf(i));
        return total;
    }

    private bool IsOfNewClass(CandidateQueue queue, Candidate candidate)
    {
        if (Classes is null || queue.Found.Count == 0) return true;
        if (queue.Classes is null)
        {
            // Solved forms with one split and parts of different classes are of different classes.
            if (candidate.Split == queue.Found[0].Split) return true;
            queue.Classes = new(Classes);
            foreach (var found in queue.Found) AddClass(queue.Classes, Classes.Of(Preorder(found)));
        }
        return AddClass(queue.Classes, Classes.Of(Preorder(candidate)));
    }

    private bool AddClass(HashSet<ClassKeys.Seat[]> known, ClassKeys.Seat[] key)
    {
        if (!known.Add(key)) return false;
        budget.Charge(ClassKeys.Bytes(key));
        return true;
    }

    private void Accept(CandidateQueue queue, Candidate candidate)
    {
        if (IsOfNewClass(queue, candidate)) queue.Found.Add(candidate);
        // Raising only the last rank that is not 0, or a later one, reaches each combination once.
        for (int i = candidate.Split.Parts.Length - 1; i >= 0; i--)
        {
            budget.Charge(CandidateBytes);
            queue.Add(candidate.WithNextOf(i));
            if (candidate.RankOf(i) > 0) break;
        }
    }
}
