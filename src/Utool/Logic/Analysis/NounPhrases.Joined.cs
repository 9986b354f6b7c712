using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;

namespace Utool.Logic.Analysis;

// Phrases for which the grammar writes two quantifiers, where logic has one.
internal sealed partial class NounPhrases
{
    /// <summary>For the "of" in "most of the owls", the quantifier of "the owls". Likewise in "more than three owls".</summary>
    public Dictionary<Predication, Predication> Wholes { get; } = [];

    /// <summary>Lets "most of the owls" range over owls, and "a lot of owls" be a quantifier over them.</summary>
    private void JoinPartitive(Predication quantifier)
    {
        if (index.HeadOf(quantifier.BoundVariable) is not { } head || !IsPartitive(head)) return;
        if (index.QuantifierOf(head["ARG1"]) is not { } whole || index.HasChildren(head)) return;
        bool isOnlyPart = index.UsersOf(whole.BoundVariable).Count(IsPartitive) == 1;
        bool isPartItself = index.HeadOf(whole.BoundVariable) is { } noun && IsPartitive(noun);
        if (!isOnlyPart || isPartItself || phrases[whole].IsNegated) return;

        var phrase = phrases[quantifier];
        bool isOfDefinite = phrases[whole].Force == Force.AllOf && index.MeaningOf(whole) == Meaning.Definite;
        if (index.EntryOf(head) is (Meaning.Portion, var laws))
        {
            bool isOfBare = phrases[whole].Force == Force.Some && index.MeaningOf(whole) == Meaning.Bare;
            bool isUnmodified = phrase is { Force: Force.Some, IsNegated: false } && index.At(head.Label).Count() == 1;
            if (!isUnmodified || !(isOfDefinite || isOfBare)) return;
            phrases[quantifier] = new(Force.Relation, Symbols.WordOf(head), laws);
        }
        else if (!isOfDefinite)
        {
            return;
        }
        else if (phrase.Force == Force.Every)
        {
            phrases[quantifier] = phrase with { Force = Force.AllOf };
        }
        phrases[whole] = phrases[whole] with { Force = Force.Whole };
        Wholes[head] = whole;
    }

    private bool IsPartitive(Predication predication) =>
        index.MeaningOf(predication) is Meaning.Partitive or Meaning.Portion;

    /// <summary>
    /// Makes a bound of "fewer than three owls", which is placeholder(x), few(e, x), comparative(e, y) beside a
    /// quantifier for the three owls y.
    /// </summary>
    private void JoinComparative(Predication quantifier)
    {
        if (index.HeadOf(quantifier.BoundVariable) is not { } head || !IsPlaceholder(head)) return;
        if (index.MeaningOf(quantifier) != Meaning.Bare || MatesOf(quantifier).Count > 0 || CountsNothing(quantifier)) return;
        if (QuantitiesOf(quantifier) is not [var quantity] || DegreesOf(quantity).ToList() is not [var comparative]) return;
        if (index.MeaningOf(comparative) != Meaning.Comparative || DegreesOf(comparative).Any()) return;
        if (index.HasChildren(quantity) || index.HasChildren(comparative)) return;
        if (index.QuantifierOf(comparative["ARG2"]) is not { } standard) return;
        if (index.HeadOf(standard.BoundVariable) is not { } noun || IsPlaceholder(noun)) return;
        if (index.UsersOf(standard.BoundVariable).Any(user => user != comparative && user.Label == head.Label)) return;

        var direction = index.EntryOf(quantity).Laws & (Laws.BodyUp | Laws.BodyDown);
        var bound = direction == Laws.BodyUp ? Meaning.MoreThan : Meaning.FewerThan;
        // So far it has been opaque, like any amount that is only compared to.
        var amount = Analyse(standard);
        if (direction == Laws.None || amount.ModifiedBy(bound, Symbols.WordOf(comparative)) is not { } phrase) return;
        phrases[quantifier] = phrase with { Absorbed = [quantity, comparative] };
        phrases[standard] = amount with { Force = Force.Whole };
        Wholes[head] = standard;
    }

    private bool IsPlaceholder(Predication noun) => index.MeaningOf(noun) == Meaning.Placeholder && !index.HasChildren(noun);
}
