using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;

namespace Utool.Logic;

/// <summary>
/// "There are few owls in the wood" says what "few owls are in the wood" does. The ERG joins all that follows the
/// noun to the restriction and leaves the body empty, which matters to a quantifier that compares the two.
/// </summary>
internal static class ThereSentences
{
    /// <summary>The part of a restriction up to its noun. It is all of it where the spans do not tell.</summary>
    public static Formula UpToNoun(Formula restriction, Predication? noun, MrsIndex index)
    {
        if (noun?.Span is not { From: >= 0 } span) return restriction;
        var early = index.Predications.Where(member => member.Span?.To <= span.To).Select(SymbolOf).ToHashSet();
        return Keep(restriction, [SymbolOf(noun)]).IsTrue ? restriction : Keep(restriction, early);
    }

    private static string SymbolOf(Predication predication) => Symbols.Relation(predication.Predicate, []);

    private static Formula Keep(Formula formula, HashSet<string> predicates) => formula.Connective switch
    {
        Connective.Atom when predicates.Contains(formula.Symbol[..(formula.Symbol.IndexOf('/') + 1)]) => formula,
        Connective.And => Formula.And(formula.Parts.Select(part => Keep(part, predicates))),
        Connective.Exists => Formula.Exists(formula.Terms, Keep(formula.Parts[0], predicates)),
        _ => Formula.True,
    };
}
