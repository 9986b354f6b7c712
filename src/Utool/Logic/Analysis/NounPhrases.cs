using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Words;

namespace Utool.Logic.Analysis;

/// <summary>
/// Finds what each quantifier of an MRS means. The predicate alone does not say: the ERG has udef_q for "owls",
/// "few owls", "at most three owls" and "Ida or Bo", and puts the difference among the noun's modifiers. Whatever is
/// not understood in full becomes a relation without laws.
/// </summary>
internal sealed partial class NounPhrases
{
    private readonly MrsIndex index;
    private readonly Dictionary<Predication, NounPhrase> phrases = [];

    public NounPhrases(MrsIndex index)
    {
        this.index = index;
        var quantifiers = index.Predications.Where(member => member.BoundVariable is not null).ToList();
        foreach (var quantifier in quantifiers) phrases[quantifier] = Analyse(quantifier);
        foreach (var quantifier in quantifiers.Where(CountsNothing)) phrases[quantifier] = Opaque(quantifier);
        foreach (var quantifier in quantifiers) JoinPartitive(quantifier);
        foreach (var quantifier in quantifiers) JoinComparative(quantifier);
        Absorbed = [.. phrases.Values.SelectMany(phrase => phrase.Absorbed)];
    }

    public HashSet<Predication> Absorbed { get; }

    public NounPhrase this[Predication quantifier] => phrases[quantifier];

    public NounPhrase? Of(Variable? variable) => index.QuantifierOf(variable) is { } binder ? phrases[binder] : null;

    private static bool IsPlural(Predication quantifier) => quantifier.BoundVariable!.ValueOf("NUM") is "pl" or "plural";

    private NounPhrase Analyse(Predication quantifier)
    {
        var head = index.HeadOf(quantifier.BoundVariable);
        var quantities = QuantitiesOf(quantifier);
        var mates = MatesOf(quantifier);
        var onQuantifier = mates.FindAll(IsDegreeWord);

        bool isCounted = index.MeaningOf(quantifier) == Meaning.Bare && quantities.Count > 0;
        var phrase = isCounted ? Counted(quantities) : Plain(quantifier, head, quantities);
        foreach (var degree in isCounted ? quantities.SelectMany(DegreesOf).Union(onQuantifier) : onQuantifier)
        {
            bool isSimple = IsDegreeWord(degree) && !index.UsersOf(degree["ARG0"]).Any();
            phrase = isSimple ? phrase?.ModifiedBy(index.MeaningOf(degree), Symbols.WordOf(degree)) : null;
            if (phrase is not null) phrase = phrase with { Absorbed = [.. phrase.Absorbed, degree] };
        }
        return phrase is not null && mates.Count == onQuantifier.Count ? phrase : Opaque(quantifier);
    }

    /// <summary>A relation without laws, named by all the words that may bear on it.</summary>
    private NounPhrase Opaque(Predication quantifier)
    {
        var quantities = QuantitiesOf(quantifier);
        var mates = MatesOf(quantifier);
        string words = Symbols.WordsOf([.. mates, quantifier, .. quantities.SelectMany(DegreesOf), .. quantities]);
        return new(Force.Relation, words) { Absorbed = [.. mates.Where(IsDegreeWord)] };
    }

    /// <summary>
    /// Whether a phrase only gives a measure or a kind. "Three years old" and "a three-legged stool" do not hold of
    /// each of three things, and "without a hat" does not hold of a hat.
    /// </summary>
    private bool CountsNothing(Predication quantifier)
    {
        var force = phrases[quantifier].Force;
        bool isAmount = force is Force.Count or Force.Relation;
        var variable = quantifier.BoundVariable;
        return index.UsersOf(variable).Any(user => user["ARG1"] != variable && index.MeaningOf(user) switch
        {
            Meaning.Hedge or Meaning.Comparative or Meaning.Compound => isAmount,
            Meaning.Intensional => isAmount || force is Force.Some or Force.Polar,
            _ => false,
        });
    }

    private List<Predication> QuantitiesOf(Predication quantifier) =>
        index.HeadOf(quantifier.BoundVariable) is { } head ? [.. index.ModifiersOf(head).Where(IsQuantity)] : [];

    private IEnumerable<Predication> DegreesOf(Predication quantity) => index.UsersOf(quantity["ARG0"]);

    /// <summary>What shares a quantifier's label, as the "almost" of "almost all" does.</summary>
    private List<Predication> MatesOf(Predication quantifier) =>
        [.. index.At(quantifier.Label).Where(mate => mate.BoundVariable is null)];

    private bool IsQuantity(Predication modifier) =>
        index.MeaningOf(modifier) is Meaning.Numeral or Meaning.Sum or Meaning.Product or Meaning.Relation;

    /// <summary>Whether it says nothing of any thing, and takes no scope.</summary>
    private bool IsDegreeWord(Predication predication) =>
        !index.HasChildren(predication)
        && !predication.Arguments.Any(argument => argument.Variable is { IsIndividual: true });

    /// <summary>A phrase whose force comes from a numeral, or from a word such as "few".</summary>
    private NounPhrase? Counted(List<Predication> quantities)
    {
        if (quantities is not [var quantity]) return null;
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
        var (meaning, laws) = index.EntryOf(quantifier);
        var phrase = new NounPhrase(force, Symbols.WordOf(quantifier), laws);
        if (force == Force.Named) return phrase with { Absorbed = [head!] };
        if (force is not (Force.AllOf or Force.Neither)) return phrase;

        var numeral = quantities.SelectMany(DegreesOf).Any() ? null : Counted(quantities);
        if (numeral is not { Force: Force.Count })
        {
            return meaning is Meaning.Both or Meaning.Neither ? phrase with { AtLeast = 2, AtMost = 2 } : phrase;
        }
        // After "the" the numeral stays in the restriction too, since "the two oldest" are not "the three oldest".
        bool isDefinite = meaning is Meaning.Definite or Meaning.Name;
        var absorbed = isDefinite ? [] : numeral.Absorbed;
        return phrase with { AtLeast = numeral.AtLeast, AtMost = numeral.AtLeast, Absorbed = absorbed };
    }

    private Force? ForceOf(Predication quantifier, Predication? head, bool hasQuantity) => index.MeaningOf(quantifier) switch
    {
        _ when head is not null && IsName(quantifier, head) => Force.Named,
        Meaning.Bare when head is not null && IsCoordination(head) => Force.Coordinated,
        Meaning.Bare or Meaning.Existential => Force.Some,
        // "All three owls" says that there are some.
        Meaning.Universal => hasQuantity && IsPlural(quantifier) ? Force.AllOf : Force.Every,
        Meaning.Negative => Force.No,
        Meaning.Definite or Meaning.Name => IsPlural(quantifier) ? Force.AllOf : Force.Chosen,
        Meaning.Both => Force.AllOf,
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
}
