using System.Diagnostics;
using System.Runtime.Intrinsics;
using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// Merges two chains that stand above the same fragment. Their words are shuffled, and two letters of one group may also
/// fuse into one: ER and E give EER twice, ERE and ER.
/// </summary>
internal sealed class MergeStep : Step
{
    private readonly Step[] inputs;
    private readonly Shuffle shuffle;
    private readonly List<Part> parts = new(1);

    public MergeStep(Step left, Step right, Shuffle shuffle)
    {
        inputs = [left, right];
        this.shuffle = shuffle;
        Foreign = left.Foreign + right.Foreign;
    }

    public override ReadOnlySpan<Step> Inputs => inputs;

    private WordTable? Left => inputs[0].Table;

    private WordTable? Right => inputs[1].Table;

    public override Vector128<short> Parts(int input) => inputs[1 - input].Foreign;

    public override WordTable? Build(Budget budget)
    {
        if (Left is null || Right is null) return null;
        // Taken apart by the marks that both have, the tables know which of two equal marks will be the higher.
        ulong shared = Left.Marks & Right.Marks & Letter.Owners;
        parts.Clear();
        foreach (var (_, left) in Left.ByMarks(shared, budget))
        {
            foreach (var (_, right) in Right.ByMarks(shared, budget)) parts.Add(new(left, right));
        }
        if (Left == WordTable.One && shuffle.First == 0) return Right;
        if (Right == WordTable.One && shuffle.Owner == 0) return Left;

        WordTable? sum = null;
        foreach (var (left, right) in parts)
            sum = WordTable.Sum(sum, new TableMerger(shuffle, right, budget).Merge(left, Slack), budget);
        return sum;
    }

    protected override Source Locate(Letter[] word, Natural index)
    {
        Natural start = 0;
        foreach (var part in parts)
        {
            var completions = new Completions(shuffle, part.Right, word);
            var end = start + completions.Count(0, part.Left, part.Right);
            if (index < end) return Align(word, part, completions, index, start);
            start = end;
        }
        throw new UnreachableException("a word's parts should add up to its count");
    }

    protected override Chain Assemble(Source source, Natural index, Replay replay)
    {
        var alignment = (Alignment)source;
        var (leftIndex, rightIndex) = Natural.DivRem(index, alignment.RightCount);
        var left = inputs[0].Read(alignment.Word, leftIndex, replay);
        var right = inputs[1].Read(alignment.RightWord, rightIndex, replay);

        // The right floor sinks as far as the demands of its floaters allow.
        int demanded = Array.FindLastIndex(alignment.Word, letter => letter.Has(shuffle.Owner));
        var blocks = new int[alignment.Sides.Length][];
        int leftTaken = 0, rightTaken = 0;
        for (int position = 0; position < blocks.Length; position++)
        {
            int[] block = [];
            if (alignment.Sides[position].HasFlag(Sides.Left))
            {
                block = leftTaken == demanded ? Chain.Stack(left.Blocks[leftTaken], right.Floor) : left.Blocks[leftTaken];
                leftTaken++;
            }
            if (alignment.Sides[position].HasFlag(Sides.Right)) block = Chain.Stack(block, right.Blocks[rightTaken++]);
            blocks[position] = block;
        }
        return new(demanded < 0 ? Chain.Stack(left.Floor, right.Floor) : left.Floor, blocks);
    }

    /// <summary>Goes along the word, and at each letter takes the move whose completions hold the number.</summary>
    private static Alignment Align(Letter[] word, Part part, Completions completions, Natural index, Natural start)
    {
        List<Letter> leftWord = [], rightWord = [];
        var sides = new Sides[word.Length];
        var (left, right) = part;
        for (int position = 0; position < word.Length; position++)
        {
            foreach (var move in completions.Moves(position, left, right))
            {
                var end = start + completions.Count(position + 1, move.Left, move.Right);
                if (index < end)
                {
                    if (move.Left != left) sides[position] |= Sides.Left;
                    if (move.Right != right) sides[position] |= Sides.Right;
                    if (move.Left != left) leftWord.Add(move.Own);
                    if (move.Right != right) rightWord.Add(move.Other);
                    left = move.Left;
                    right = move.Right;
                    break;
                }
                start = end;
            }
            Invariant.Holds(sides[position] != 0, "a word's shuffles add up to its count");
        }
        return new Alignment([.. leftWord], [.. rightWord], left.Count, right.Count, sides) { Start = start };
    }

    [Flags]
    private enum Sides : byte
    {
        Left = 1,
        Right = 2,
    }

    /// <summary>Words of the two tables that agree in which of the marks of both tables they have.</summary>
    private readonly record struct Part(WordTable Left, WordTable Right);

    /// <summary>Two words, and for each letter of the merged word which of them it came from.</summary>
    private sealed record Alignment(Letter[] Word, Letter[] RightWord, Natural LeftCount, Natural RightCount, Sides[] Sides)
        : Source(Word, LeftCount * RightCount);

    /// <summary>Counts the chains that spell the rest of one merged word.</summary>
    private sealed class Completions(Shuffle shuffle, WordTable wholeRight, Letter[] word)
    {
        private readonly Dictionary<(int, WordTable, WordTable), Natural> known = [];

        public List<Shuffle.Move> Moves(int position, WordTable left, WordTable right)
        {
            List<Shuffle.Move> moves = [];
            shuffle.AddMoves(left, right, hasStarted: right != wholeRight, moves);
            moves.RemoveAll(move => move.Letter != word[position]);
            return moves;
        }

        public Natural Count(int position, WordTable left, WordTable right)
        {
            if (position == word.Length) return left.Count * right.Count;
            if (known.TryGetValue((position, left, right), out var sum)) return sum;
            foreach (var move in Moves(position, left, right)) sum += Count(position + 1, move.Left, move.Right);
            return known[(position, left, right)] = sum;
        }
    }
}
