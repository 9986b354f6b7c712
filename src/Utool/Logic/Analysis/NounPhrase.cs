using Utool.Logic.Tables;

namespace Utool.Logic.Analysis;

/// <summary>How a noun phrase puts its restriction R and its body B together.</summary>
internal enum Force
{
    /// <summary>∃x(R ∧ B).</summary>
    Some,
    /// <summary>∀x(R → B).</summary>
    Every,
    /// <summary>¬∃x(R ∧ B).</summary>
    No,
    /// <summary>There are Rs, and all are B: "the owls". Their number may be given: "both owls".</summary>
    AllOf,
    /// <summary>There are just two Rs, and none is B.</summary>
    Neither,
    /// <summary>The thing that is chosen from the Rs is R and B: "the owl".</summary>
    Chosen,
    /// <summary>R and B hold of a constant.</summary>
    Named,
    /// <summary>The number of Rs that are B lies between two bounds.</summary>
    Count,
    /// <summary>A relation between the sets of Rs and Bs.</summary>
    Relation,
    /// <summary><see cref="Some"/> in a question or below a negation, and else a <see cref="Relation"/>: "any".</summary>
    Polar,
    /// <summary>B holds of both conjuncts, of one, or of none: "Ida and Bo".</summary>
    Coordinated,
    /// <summary>Only B, since R goes to another phrase: "the owls" in "most of the owls".</summary>
    Whole,
}

/// <summary>A quantifier, with the words around it that decide what it means, as in "at most three".</summary>
/// <param name="Force">The kind of quantifier.</param>
/// <param name="Words">The stem of the symbols that it needs.</param>
/// <param name="Laws">What holds of it.</param>
internal sealed record NounPhrase(Force Force, string Words, Laws Laws = Laws.None)
{
    private const Laws Growing = Laws.BodyUp | Laws.RestrictionUp | Laws.RestrictionDown;

    public long AtLeast { get; init; }

    public long? AtMost { get; init; }

    /// <summary>As in "not every".</summary>
    public bool IsNegated { get; init; }

    /// <summary>The predications that it stands for, and that get no formula of their own.</summary>
    public Predication[] Absorbed { get; init; } = [];

    /// <summary>Whether it speaks of several things, which together may be what no single one is.</summary>
    public bool IsGroup => Force is Force.AllOf or Force.Coordinated || (Force == Force.Count && AtLeast != 1);

    /// <summary>Whether it is a negative word to an "any" in its body.</summary>
    public bool DeniesBody => IsNegated != (Force is Force.No or Force.Neither || IsCapped || Laws.HasFlag(Laws.BodyDown));

    public bool DeniesRestriction => !IsNegated && (Force is Force.Every or Force.No || IsCapped);

    private bool IsCapped => Force == Force.Count && AtMost is not null;

    /// <summary>What a degree word makes of it, or null if that is not known.</summary>
    public NounPhrase? ModifiedBy(Meaning degree, string word)
    {
        if (IsNegated) return null;
        bool isBareNumeral = Force == Force.Count && AtMost is null;
        bool growsWithBody = Force == Force.Relation && Laws.HasFlag(Laws.BodyUp);
        bool shrinksWithBody = Force == Force.Relation && Laws.HasFlag(Laws.BodyDown);
        string exceeded = $"more than&{Words}";
        return degree switch
        {
            Meaning.Negation when Force is not (Force.Named or Force.Coordinated) => this with { IsNegated = true },
            Meaning.AtLeast when isBareNumeral || growsWithBody || Force == Force.Some => this,
            Meaning.AtMost when isBareNumeral => this with { AtLeast = 0, AtMost = AtLeast },
            Meaning.Exactly when isBareNumeral => this with { AtMost = AtLeast },
            Meaning.MoreThan when isBareNumeral => this with { AtLeast = AtLeast + 1 },
            Meaning.FewerThan when isBareNumeral => this with { AtLeast = 0, AtMost = AtLeast - 1 },
            // A vague amount is a threshold too: "more than a few" is a higher one, and "at most a few" denies that.
            Meaning.MoreThan when growsWithBody => this with { Words = exceeded },
            Meaning.AtMost when growsWithBody => this with { Words = exceeded, IsNegated = true },
            Meaning.FewerThan when growsWithBody => this with { IsNegated = true },
            Meaning.Exactly when growsWithBody => this with { Words = $"{word}&{Words}", Laws = Laws & ~Growing },
            Meaning.AtMost when shrinksWithBody => this,
            Meaning.Intensifier when Force == Force.Relation => this with { Words = $"{word}&{Words}" },
            _ => null,
        };
    }
}
