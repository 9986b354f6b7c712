using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>The chain without floaters, from which every anchor starts.</summary>
internal sealed class EmptyStep : Step
{
    public override ReadOnlySpan<Step> Inputs => [];

    public override WordTable? Build(Budget budget) => WordTable.One;

    protected override Source Locate(Letter[] word, Natural index) => new(word, 1);

    protected override Chain Assemble(Source source, Natural index, Replay replay) => Chain.Empty;
}
