using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>Adds up the different ways to place the same fragments.</summary>
internal sealed class SumStep : Step
{
    private readonly List<Step> terms = [];

    public override ReadOnlySpan<Step> Inputs => CollectionsMarshal.AsSpan(terms);

    public void Add(Step term)
    {
        terms.Add(term);
        Foreign = term.Foreign;
    }

    public void Clear() => terms.Clear();

    public override WordTable? Build(Budget budget)
    {
        WordTable? sum = null;
        foreach (var term in terms) sum = WordTable.Sum(sum, term.Table, budget);
        return sum;
    }

    protected override Source Locate(Letter[] word, Natural index) =>
        Pick(terms.Select((term, place) => new Source(word, term.Table?.CountOf(word) ?? 0, place)), index);

    protected override Chain Assemble(Source source, Natural index, Replay replay) =>
        terms[source.Place].Read(source.Word, index, replay);
}
