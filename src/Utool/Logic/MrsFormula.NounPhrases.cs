using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using static Utool.Logic.FirstOrder.Formula;

namespace Utool.Logic;

// The part of the walk that goes through quantifiers and their nouns.
internal sealed partial class MrsFormula
{
    /// <summary>For the "and" of "Ida and Bo hoot", the set of those who hoot.</summary>
    private readonly Dictionary<Predication, Term> sharedBodies = [];

    /// <summary>The clause that this walk leaves out, if it is only after a part of a restriction.</summary>
    private Clause? coda;

    private Formula Quantified(Predication quantifier, Context context)
    {
        var phrase = analysis.Phrases[quantifier];
        if (phrase.Force == Force.Whole) return Filler(quantifier, "BODY", context);

        var variable = quantifier.BoundVariable!;
        var x = analysis.TermOf(variable);
        var head = index.HeadOf(variable);
        var body = Filler(quantifier, "BODY", context.Binding(variable, phrase.DeniesBody));
        if (coda is not null && !body.Mentions(x)) return body;
        if (phrase.Force == Force.Coordinated)
        {
            return Quantifiers.IntoConjunct(x, body, own =>
            {
                sharedBodies[head!] = sets.Of(x, own);
                return Filler(quantifier, "RSTR", context);
            });
        }

        var inRestriction = context.Binding(variable, phrase.DeniesRestriction);
        var restriction = Filler(quantifier, "RSTR", inRestriction);
        if (phrase.Force == Force.Named) return And(restriction, body);
        if (body.IsTrue && phrase.Force == Force.Relation && phrase.Laws.HasFlag(Laws.Conservative))
        {
            body = restriction;
            restriction = WithoutCoda(quantifier, restriction, inRestriction);
        }
        return Quantifiers.IntoConjunct(x, body, own => new Quantifiers(sets).Apply(phrase, context, x, restriction, own));
    }

    /// <summary>
    /// "There are few owls in the wood" says what "few owls are in the wood" does. The ERG joins that last modifier,
    /// the coda, to the restriction and leaves the body empty, which matters to a quantifier that compares the two.
    /// </summary>
    private Formula WithoutCoda(Predication quantifier, Formula restriction, Context context)
    {
        if (index.HeadOf(quantifier.BoundVariable) is not { } noun) return restriction;
        var last = analysis.Clauses.RootsAt(noun.Label).LastOrDefault();
        if (last is null || !index.Before(last.Predication).Contains(noun)) return restriction;

        var walk = new MrsFormula(analysis, filled, theory) { coda = last, worlds = worlds };
        var rest = walk.Filler(quantifier, "RSTR", context);
        // The closure has left open the events that the coda shares.
        return Exists(Array.FindAll(rest.FreeLeaves, leaf => leaf.IsVariable && !restriction.Mentions(leaf)), rest);
    }

    private Formula Filler(Predication quantifier, string role, Context context) =>
        Child(quantifier, role)?.Invoke(context) ?? True;

    /// <summary>The formula of a head that is no ordinary noun, and else null.</summary>
    private Formula? NounOf(Predication head, Context context)
    {
        if (sharedBodies.TryGetValue(head, out var body))
        {
            var conjuncts = MrsIndex.ConjunctRoles(head).Select(role => analysis.TermOf(head[role]!, context.Bound));
            return Coordinate(index.MeaningOf(head), [.. conjuncts.Select(conjunct => Theory.Member(conjunct, body))]);
        }
        if (analysis.Phrases.Wholes.TryGetValue(head, out var whole))
        {
            var x = analysis.TermOf(whole.BoundVariable!);
            return Quantifiers.Marked(analysis.Phrases[whole], context, x, Filler(whole, "RSTR", context));
        }
        if (index.MeaningOf(head) == Meaning.Pronoun && head["ARG0"] is { } referent && !index.HasChildren(head))
        {
            return Equal(analysis.TermOf(referent), Names.OfPronoun(head, index));
        }
        return null;
    }
}
