namespace Utool.Mrs.Repairs;

/// <summary>
/// The top, or a handle argument other than a quantifier's BODY. In a reading, each slot holds any number of
/// quantifiers, one in the BODY of the other, and then exactly one label without a quantifier: its end.
/// </summary>
/// <param name="Owner">Whose argument it is; null for the top.</param>
/// <param name="Role">Its role; empty for the top.</param>
/// <param name="Handle">A hole or a label. Null only if the MRS has no top.</param>
internal sealed record Slot(Predication? Owner, string Role, Variable? Handle)
{
    /// <summary>The end that the MRS names, by a qeq or directly. The slot then claims that label.</summary>
    public Variable? End { get; init; }

    /// <summary>The first quantifier that the MRS puts into the slot, if any.</summary>
    public Predication? Quantifier { get; init; }

    /// <summary>If there is no end, the hole that waits for it: the slot's own, or a quantifier's BODY.</summary>
    public Variable? Vacancy { get; init; }

    public bool IsTop => Owner is null;

    /// <summary>Whether it has no end, and no circle of quantifiers keeps it from getting one.</summary>
    public bool IsOpen => Vacancy is not null || Handle is null;

    /// <summary>The variable that it restricts, if it is a quantifier's RSTR.</summary>
    public Variable? Restricted => Owner?.BoundVariable;

    /// <summary>A BODY is none of an outline's slots, but is described and edited like one.</summary>
    public static Slot BodyOf(Predication quantifier) => new(quantifier, "BODY", quantifier["BODY"]);
}
