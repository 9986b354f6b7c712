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

    private Formula Quantified(Predication quantifier, Context context)
    {
        var phrase = analysis.Phrases[quantifier];
        var x = analysis.TermOf(quantifier.BoundVariable!);
        var head = index.HeadOf(quantifier.BoundVariable);
        bool deniesBody = phrase.Force is Force.No or Force.Neither || phrase.Laws.HasFlag(Laws.BodyDown);
        var body = Filler(quantifier, "BODY", deniesBody ? context.Negative : context);

        if (phrase.Force == Force.Whole) return body;
        if (phrase.Force == Force.Coordinated)
        {
            return Quantifiers.IntoConjunct(x, body, own =>
            {
                sharedBodies[head!] = sets.Of(x, own);
                return Filler(quantifier, "RSTR", context);
            });
        }

        var restriction = Filler(quantifier, "RSTR", phrase.Force is Force.Every or Force.No ? context.Negative : context);
        if (phrase.Force == Force.Named) return And(restriction, body);
        if (body.IsTrue && phrase.Force == Force.Relation && phrase.Laws.HasFlag(Laws.Conservative))
        {
            body = restriction;
            restriction = ThereSentences.UpToNoun(restriction, head, index);
        }
        return Quantifiers.IntoConjunct(x, body, own => new Quantifiers(sets).Apply(phrase, context, x, restriction, own));
    }

    private Formula Filler(Predication quantifier, string role, Context context) =>
        Child(quantifier, role)?.Invoke(context) ?? True;

    /// <summary>The formula of a head that is no ordinary noun, and else null.</summary>
    private Formula? NounOf(Predication head, Context context)
    {
        if (sharedBodies.TryGetValue(head, out var body))
        {
            var conjuncts = MrsIndex.ConjunctRoles(head).Select(role => analysis.TermOf(head[role]!));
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
