namespace Utool.Logic.Tables;

/// <summary>What a table can say that a predicate means. examples/erg-logic.table explains each.</summary>
internal enum Meaning
{
    /// <summary>Not in the table.</summary>
    Unknown,

    Existential,
    Universal,
    Negative,
    Definite,
    Bare,
    Polar,
    Both,
    Neither,
    Name,
    Pronoun,
    Relation,

    Numeral,
    Sum,
    Product,
    Partitive,
    Portion,
    Placeholder,
    Compound,
    Intensional,

    AtLeast,
    AtMost,
    Exactly,
    MoreThan,
    FewerThan,
    Intensifier,
    Comparative,
    Hedge,

    Negation,
    And,
    Or,
    Nor,
    List,
    If,
    Unless,
    Operator,
    Identity,
    Existence,
    Transparent,

    // These list properties of events and their values, and no predicates.
    Tense,
    Present,
    Aspect,
}

/// <summary>What holds of a relation between a restriction and a body, or of an operator on propositions.</summary>
[Flags]
internal enum Laws
{
    None = 0,
    BodyUp = 1,
    BodyDown = 2,
    RestrictionUp = 4,
    RestrictionDown = 8,
    Conservative = 16,
    Intersective = 32,
    Witness = 64,
    Majority = 128,
    Veridical = 256,
    Marked = 512,
}

internal readonly record struct Entry(Meaning Meaning, Laws Laws = Laws.None);
