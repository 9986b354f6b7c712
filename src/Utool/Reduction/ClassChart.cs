using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Counting;
using Utool.Solving.Folding;
using Utool.Solving.Ranking;

namespace Utool.Reduction;

/// <summary>
/// Exactly one reading of each class, counted and numbered by a <see cref="Fold"/>. Only for those who ask to see
/// splits, it also has those of an <see cref="EliminatedChart"/>, whose solved forms may be other members of the classes.
/// </summary>
internal sealed class ClassChart : Chart
{
    private readonly Chart plain;
    private readonly Alphabet alphabet;
    private readonly Fold fold;

    private ClassChart(Chart plain, Permutations permutations, Alphabet alphabet, Fold fold)
        : base(plain.Budget.Derive(), plain.Fragments)
    {
        this.plain = plain;
        this.alphabet = alphabet;
        this.fold = fold;
        Permutations = permutations;
    }

    /// <summary>The unreduced chart, with one entry per set.</summary>
    public Chart Whole => plain.Merged;

    public Permutations Permutations { get; }

    public override bool YieldsTrees => true;

    public override bool IsEmpty => false;

    public override Natural Count => fold.Count;

    public override INumbering Listing => fold;

    public override FragmentGraph Necessary => plain.Necessary;

    /// <summary>For a chart that is not empty. Null if a fold cannot count its classes.</summary>
    public static ClassChart? Of(Chart plain, Permutations permutations)
    {
        if (plain.Scaffold is not { } scaffold || Lettering.Of(scaffold, permutations) is not { } alphabet) return null;
        return Fold.Plan(scaffold, alphabet, plain.Budget) is { } fold ? new(plain, permutations, alphabet, fold) : null;
    }

    /// <summary>Tells equivalent solved forms of <see cref="Whole"/> from others.</summary>
    public ClassKeys MakeKeys() => new(plain.Scaffold!, alphabet);

    protected override Subgraph MakeStart() => new EliminatedChart(Whole, Permutations).Start;
}
