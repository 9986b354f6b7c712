using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// Puts a floater below the chain that has left its restriction. With letter E, the word ER gives EER, where something
/// will have to come between, and also ER, where the floater is in the lowest block.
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

    private Letter Own => Letter.OfKind(kind).With(marks);

    public override WordTable? Build(Budget budget)
    {
        if (input.Table is not { } above || kind == Alphabet.Free) return input.Table;
        List<WordTable.Branch> branches = [new(Own, above.Filter(0, cleared, budget)!)];
        foreach (var (first, rest) in above.Branches)
        {
            if (CanJoin(first)) WordTable.Add(branches, first.With(marks), rest.Filter(0, cleared, budget), budget);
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
        if (word[0] == Own)
        {
            foreach (var (above, count) in input.Table!.Unfilter(word, 1, 0, cleared)) yield return new(above, count, 0);
        }
        foreach (var (first, rest) in input.Table!.Branches)
        {
            if (!CanJoin(first) || first.With(marks) != word[0]) continue;
            foreach (var (above, count) in rest.Unfilter(word, 1, 0, cleared)) yield return new([first, .. above], count, 1);
        }
    }
}
