using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// Puts a floater below the chain that has left its restriction. With letter E, the word ER gives EER, where something
/// will have to come between, and also ER, where the floater is in the lowest block.
/// <para>
/// Only the highest block with an owner's mark matters, so the floater gets no mark that the word above it has. Else a
/// table would have a word for each set of places that a mark can be in.
/// </para>
/// </summary>
internal sealed class PutStep : Step
{
    private readonly Step input;
    private readonly int floater;
    private readonly int kind;
    private readonly ulong marks;
    private readonly ulong cleared;

    /// <param name="input">What has left the floater's holes.</param>
    /// <param name="floater">The fragment.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="marks">The owners that have to stand above it.</param>
    /// <param name="hasApart">Whether the input may have the mark <see cref="Letter.Apart"/>.</param>
    public PutStep(Step input, int floater, int kind, ulong marks, bool hasApart)
    {
        this.input = input;
        this.floater = floater;
        this.kind = kind;
        this.marks = marks;
        cleared = hasApart ? Letter.Apart : 0;
        Foreign = kind == Alphabet.Free ? input.Foreign : input.Foreign + AllBut(kind);
    }

    public override ReadOnlySpan<Step> Inputs => new(in input);

    public override WordTable? Build(Budget budget)
    {
        if (input.Table is not { } above || kind == Alphabet.Free) return input.Table;
        List<WordTable.Branch> branches = [];
        void PutBelow(Letter block, WordTable rest)
        {
            foreach (var (present, words) in rest.Filter(0, cleared, budget)!.ByMarks(marks, budget))
                WordTable.Add(branches, block.With(marks & ~present), words, budget);
        }

        PutBelow(Letter.OfKind(kind), above);
        foreach (var (first, rest) in above.Branches)
        {
            if (CanJoin(first)) PutBelow(first, rest);
        }
        return WordTable.Of(0, [.. branches], budget);
    }

    protected override Source Locate(Letter[] word, Natural index) =>
        kind == Alphabet.Free ? new(word, Table!.CountOf(word)) : Pick(Sources(word), index);

    protected override Chain Assemble(Source source, Natural index, Replay replay)
    {
        var (floor, blocks) = input.Read(source.Word, index, replay);
        int[] own = [floater, .. floor];
        if (kind == Alphabet.Free) return new(own, blocks);
        if (source.Place == 0) return new([], [own, .. blocks]);
        return new([], [Chain.Stack(own, blocks[0]), .. blocks.AsSpan(1)]);
    }

    private bool CanJoin(Letter first) => first.FusesWith(kind) && !first.Has(Letter.Apart);

    /// <summary>The place is the number of the input's letters that went into the floater's block.</summary>
    private IEnumerable<Source> Sources(Letter[] word)
    {
        ulong added = marks;
        foreach (var letter in word.AsSpan(1)) added &= ~letter.Bits;
        if (word[0] == Letter.OfKind(kind).With(added))
        {
            foreach (var (above, count) in input.Table!.Unfilter(word, 1, 0, cleared)) yield return new(above, count, 0);
        }
        foreach (var (first, rest) in input.Table!.Branches)
        {
            if (!CanJoin(first) || first.With(added) != word[0]) continue;
            foreach (var (above, count) in rest.Unfilter(word, 1, 0, cleared)) yield return new([first, .. above], count, 1);
        }
    }
}
