using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Words;

namespace Utool.Logic.Analysis;

/// <summary>
/// Finds what each quantifier of an MRS means. The predicate alone does not say: the ERG has udef_q for "owls",
/// "few owls", "at most three owls" and "Ida or Bo", and puts the difference among the noun's modifiers. Whatever is
/// not understood in full becomes a relation without laws.
/// </summary>
internal sealed class NounPhrases
{
    private readonly MrsIndex index;
    private readonly Dictionary<Predication, NounPhrase> phrases = [];

    public NounPhrases(MrsIndex index)
    {
        this.index = index;
        var quantifiers = index.Predications.Where(member => member.BoundVariable is not null).ToList();
        foreach (var quantifier in quantifiers) phrases[quantifier] = Analyse(quantifier);
        foreach (var quantifier in quantifiers) JoinPartitive(quantifier);
        Absorbed = [.. phrases.Values.SelectMany(phrase => phrase.Absorbed)];
    }

    public HashSet<Predication> Absorbed { get; }

    /// <summary>For the "of" in "most of the owls", the quantifier of "the owls".</summary>
    public Dictionary<Predication, Predication> Wholes { get; } = [];

    public NounPhrase this[Predication quantifier] => phrases[quantifier];

    public NounPhrase? Of(Variable? variable) => index.QuantifierOf(variable) is { } binder ? phrases[binder] : null;

    private static bool IsPlural(Predication quantifier) => quantifier.BoundVariable!.ValueOf("NUM") is "pl" or "plural";

    private NounPhrase Analyse(Predication quantifier)
    {
        var head = index.HeadOf(quantifier.BoundVariable);
        var quantities = head is null ? [] : index.ModifiersOf(head).Where(IsQuantity).ToList();
        var onQuantities = quantities.SelectMany(quantity => index.UsersOf(quantity["ARG0"])).ToList();
        var mates = index.At(quantifier.Label).Where(mate => mate.BoundVariable is null).ToList();
        var onQuantifier = mates.FindAll(IsDegreeWord);

        bool isCounted = index.MeaningOf(quantifier) == Meaning.Bare && quantities.Count > 0;
        var phrase = isCounted ? Counted(quantifier, quantities) : Plain(quantifier, head, quantities);
        foreach (var degree in isCounted ? onQuantities.Union(onQuantifier) : onQuantifier)
        {
            bool isSimple = IsDegreeWord(degree) && !index.UsersOf(degree["ARG0"]).Any();
            phrase = isSimple ? phrase?.ModifiedBy(index.MeaningOf(degree), Symbols.WordOf(degree)) : null;
            if (phrase is not null) phrase = phrase with { Absorbed = [.. phrase.Absorbed, degree] };
        }
        if (phrase is not null && mates.Count == onQuantifier.Count) return phrase;

        string words = Symbols.WordsOf([.. mates, quantifier, .. onQuantities, .. quantities]);
        return new(Force.Relation, words) { Absorbed = [.. onQuantifier] };
    }

    private bool IsQuantity(Predication modifier) =>
        index.MeaningOf(modifier) is Meaning.Numeral or Meaning.Sum or Meaning.Product or Meaning.Relation;

    /// <summary>Whether it says nothing of any thing, and takes no scope.</summary>
    private bool IsDegreeWord(Predication predication) =>
        !index.HasChildren(predication) && !predication.Arguments.Any(argument => argument.Variable is { IsIndividual: true });

    /// <summary>A phrase whose force comes from a numeral, or from a word such as "few".</summary>
    private NounPhrase? Counted(Predication quantifier, List<Predication> quantities)
    {
        // "Three years old" and "fewer than three owls" count nothing that the rest of the sentence holds of.
        bool isMeasure = index.UsersOf(quantifier.BoundVariable).Any(user => index.MeaningOf(user) == Meaning.Hedge);
        if (isMeasure || quantities is not [var quantity]) return null;

        string word = Symbols.WordOf(quantity);
        if (index.EntryOf(quantity) is (Meaning.Relation, var laws))
        {
            return index.HasChildren(quantity) ? null : new(Force.Relation, word, laws) { Absorbed = [quantity] };
        }
        List<Predication> parts = [];
        if (Numerals.ValueOf(quantity, index, parts) is not { } count) return null;
        return new(Force.Count, word) { AtLeast = count, Absorbed = [.. parts] };
    }

    private NounPhrase? Plain(Predication quantifier, Predication? head, List<Predication> quantities)
    {
        if (ForceOf(quantifier, head, quantities.Count > 0) is not { } force) return null;
        Predication[] absorbed = force switch
        {
            Force.Named => [head!],
            // The ERG spells out the two of "both".
            Force.Both or Force.Neither => [.. quantities.Where(IsTwo)],
            _ => [],
        };
        return new(force, Symbols.WordOf(quantifier), index.EntryOf(quantifier).Laws) { Absorbed = absorbed };

        bool IsTwo(Predication quantity) => !index.HasChildren(quantity) && Lemmas.ConstantOf(quantity) == "2";
    }

    private Force? ForceOf(Predication quantifier, Predication? head, bool hasQuantity) => index.MeaningOf(quantifier) switch
    {
        _ when head is not null && IsName(quantifier, head) => Force.Named,
        Meaning.Bare when head is not null && IsCoordination(head) => Force.Coordinated,
        Meaning.Bare or Meaning.Existential => Force.Some,
        // "All three owls" says that there are some.
        Meaning.Universal => hasQuantity ? Force.AllOf : Force.Every,
        Meaning.Negative => Force.No,
        Meaning.Definite or Meaning.Name => IsPlural(quantifier) ? Force.AllOf : Force.Chosen,
        Meaning.Both => Force.Both,
        Meaning.Neither => Force.Neither,
        Meaning.Polar => Force.Polar,
        Meaning.Relation => Force.Relation,
        _ => null,
    };

    private bool IsName(Predication quantifier, Predication head)
    {
        if (index.HasChildren(head)) return false;
        bool hasConstant = Lemmas.ConstantOf(head) is not null;
        return (index.MeaningOf(quantifier), index.MeaningOf(head)) switch
        {
            (Meaning.Name or Meaning.Bare or Meaning.Definite, Meaning.Pronoun) => true,
            (Meaning.Name, _) => hasConstant,
            (Meaning.Bare, Meaning.Name) => hasConstant && !IsPlural(quantifier),
            _ => false,
        };
    }

    /// <summary>With more in its label, as in "owls and bats that hunt", it stays one thing made of two.</summary>
    private bool IsCoordination(Predication head) =>
        index.MeaningOf(head) is Meaning.And or Meaning.Or or Meaning.Nor
        && index.At(head.Label).Count() == 1
        && !index.HasChildren(head)
        && MrsIndex.ConjunctRoles(head).All(role => index.QuantifierOf(head[role]) is not null);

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

    private bool IsPartitive(Predication predication) => index.MeaningOf(predication) is Meaning.Partitive or Meaning.Portion;
}
