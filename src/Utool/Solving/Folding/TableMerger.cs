using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// Merges every word of one table with every word of another, without taking them pair by pair. It walks the trie of the
/// result, and keeps for each prefix the pairs of places in the two tries that the prefix can lead to, each with the
/// number of ways there. So the cost is the size of the result times the number of such pairs.
/// </summary>
internal sealed class TableMerger(Shuffle shuffle, WordTable right, Budget budget)
{
    private const int Taken = -1;
    private const int None = -1;

    // Stacks, with a stretch for each letter of the prefix.
    private readonly List<Pair> pairs = [];
    private readonly List<Shuffle.Move> moves = [];
    private readonly List<int> origins = [];
    private readonly List<WordTable.Branch> branches = [];

    // What the plain pairs of the prefix add up to.
    private readonly List<Natural> lengths = [];

    /// <param name="left">The left table.</param>
    /// <param name="slack">For each kind, the most gaps that a word may have.</param>
    public WordTable? Merge(WordTable left, Vector128<short> slack)
    {
        pairs.Add(new(left, right, 1, None));
        return Extend(0, Letter.Rigid, slack);
    }

    /// <summary>The words that follow a prefix, whose pairs start at this place on the stack.</summary>
    private WordTable? Extend(int firstPair, int lastKind, Vector128<short> slack)
    {
        budget.Token.ThrowIfCancellationRequested();
        int firstMove = moves.Count, firstBranch = branches.Count;
        Natural count = 0;
        for (int i = firstPair; i < pairs.Count; i++)
        {
            var pair = pairs[i];
            bool hasStarted = pair.Right != right;
            if (pair.Left.IsPlain && pair.Right.IsPlain && (hasStarted || shuffle.First == 0))
            {
                AddPlain(pair);
                continue;
            }
            if (!pair.Left.Count.IsZero && !pair.Right.Count.IsZero) count += pair.Left.Count * pair.Right.Count * pair.Ways;
            shuffle.AddMoves(pair.Left, pair.Right, hasStarted, moves);
            while (origins.Count < moves.Count) origins.Add(i);
        }
        var plain = lengths.Count == 0 ? null : WordTable.Plain([.. lengths], budget);
        lengths.Clear();

        for (int move = firstMove; move < moves.Count; move++)
        {
            if (origins[move] == Taken) continue;
            var letter = moves[move].Letter;
            bool isGap = letter.FusesWith(lastKind);
            if (isGap && slack[lastKind] == 0) continue;

            int next = pairs.Count;
            PushPairs(letter, move);
            var left = isGap ? slack.WithElement(lastKind, (short)(slack[lastKind] - 1)) : slack;
            if (Extend(next, letter.Kind, left) is { } rest) branches.Add(new(letter, rest));
            CollectionsMarshal.SetCount(pairs, next);
        }

        var table = WordTable.Of(count, CollectionsMarshal.AsSpan(branches)[firstBranch..], budget);
        CollectionsMarshal.SetCount(branches, firstBranch);
        CollectionsMarshal.SetCount(moves, firstMove);
        CollectionsMarshal.SetCount(origins, firstMove);
        return WordTable.Sum(table, plain, budget);
    }

    /// <summary>Plain tables are merged as vectors, which is far quicker.</summary>
    private void AddPlain(Pair pair)
    {
        ReadOnlySpan<Natural> one = pair.Left.Lengths.Span, other = pair.Right.Lengths.Span;
        while (lengths.Count < one.Length + other.Length - 1) lengths.Add(0);
        Arrangements.AddMerged(one, other, pair.Ways, CollectionsMarshal.AsSpan(lengths), budget.Token);
    }

    /// <summary>Takes all moves with this letter, and adds up the ways of those that lead to the same pair.</summary>
    private void PushPairs(Letter letter, int firstMove)
    {
        int firstPair = pairs.Count;
        for (int move = firstMove; move < moves.Count; move++)
        {
            var (taken, left, rest, _, _) = moves[move];
            if (taken != letter) continue;
            var ways = pairs[origins[move]].Ways;
            origins[move] = Taken;

            var known = CollectionsMarshal.AsSpan(pairs);
            int last = left.LastPair;
            if (last < firstPair || last >= known.Length || known[last].Left != left) last = None;
            int same = last;
            while (same != None && known[same].Right != rest) same = known[same].Previous;
            if (same != None)
            {
                known[same].Ways += ways;
                continue;
            }
            left.LastPair = pairs.Count;
            pairs.Add(new(left, rest, ways, last));
        }
    }

    /// <summary>Previous is the last pair before it with the same prefix and the same left table.</summary>
    private record struct Pair(WordTable Left, WordTable Right, Natural Ways, int Previous);
}
