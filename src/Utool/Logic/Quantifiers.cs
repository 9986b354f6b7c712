using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using static Utool.Logic.FirstOrder.Formula;
using static Utool.Logic.FirstOrder.Theory;

namespace Utool.Logic;

/// <summary>Puts a noun phrase's restriction and body together. A formula that is needed twice becomes a set.</summary>
internal sealed class Quantifiers(Sets sets)
{
    /// <summary>The restriction, with what the determiner adds to it: "those" owls are not all owls.</summary>
    public static Formula Marked(NounPhrase phrase, Context context, Term x, Formula restriction) =>
        phrase.Laws.HasFlag(Laws.Marked) ? And(Atom($"{phrase.Words}/marks", context.World, x), restriction) : restriction;

    /// <summary>
    /// Applies a quantifier to its body or, if only one conjunct there has its variable, to that conjunct. The ERG
    /// gives both clauses of "no owl hoots and Ida sleeps" one label, so no reading can put "no owl" between them.
    /// </summary>
    public static Formula IntoConjunct(Term x, Formula body, Func<Formula, Formula> quantify)
    {
        if (Array.FindAll(body.Parts, part => part.Mentions(x)) is not [var only]) return quantify(body);
        bool descends = body.IsCoordination || (body.Connective == Connective.And && only.IsCoordination);
        if (!descends) return quantify(body);
        return body.WithParts(body.Parts.Select(part => part == only ? IntoConjunct(x, part, quantify) : part));
    }

    public Formula Apply(NounPhrase phrase, Context context, Term x, Formula restriction, Formula body)
    {
        restriction = Marked(phrase, context, x, restriction);
        var formula = phrase.Force switch
        {
            Force.Some => Exists([x], And(restriction, body)),
            Force.Polar when context.LicensesAny => Exists([x], And(restriction, body)),
            Force.Every => ForAll([x], Implies(restriction, body)),
            Force.No => Not(Exists([x], And(restriction, body))),
            Force.AllOf => AllOf(phrase, x, sets.Of(x, restriction), body),
            Force.Neither => AllOf(phrase, x, sets.Of(x, restriction), Not(body)),
            Force.Chosen => Chosen(phrase, x, sets.Of(x, restriction), body),
            Force.Count when phrase is { AtLeast: 1, AtMost: null } => Exists([x], And(restriction, body)),
            Force.Count => Count(sets.Of(x, And(restriction, body)), phrase.AtLeast, phrase.AtMost),
            _ => sets.Relate(phrase.Words, phrase.Laws, context.World, x, restriction, body),
        };
        return phrase.IsNegated ? Not(formula) : formula;
    }

    private Formula AllOf(NounPhrase phrase, Term x, Term set, Formula body) =>
        And(Count(set, Math.Max(1, phrase.AtLeast), phrase.AtMost), ForAll([x], Implies(Member(x, set), body)));

    private Formula Chosen(NounPhrase phrase, Term x, Term set, Formula body) =>
        Exists([x], And(Equal(x, sets.Choice(phrase.Words, set)), Member(x, set), body));

    private Formula Count(Term set, long atLeast, long? atMost) => And(
        atLeast > 0 ? sets.AtLeast(atLeast, set) : True,
        atMost is { } most ? Not(sets.AtLeast(most + 1, set)) : True);
}
