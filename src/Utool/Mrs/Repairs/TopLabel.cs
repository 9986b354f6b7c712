using Utool.Mrs.Findings;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// Some grammars give the local top of the clause as the top, and leave it to the reader that quantifiers may stand
/// above it. That is what a qeq says.
/// </summary>
internal static class TopLabel
{
    /// <summary>The common case: the top's own predications use a quantifier's variable.</summary>
    public static void MendIfPlain(Draft draft)
    {
        if (TopOf(draft) is not { } top) return;
        bool IsUsed(Predication quantifier) =>
            quantifier.Label != top
            && quantifier.BoundVariable is { IsIndividual: true } variable
            && draft.Outline.At(top).Exists(member => Outline.Uses(member, variable));
        if (draft.Mrs.Predications.FirstOrDefault(IsUsed) is { } shutOut) Mend(draft, top, shutOut);
    }

    /// <summary>Any other case, such as a subject that two conjuncts share. It shows when all else is mended.</summary>
    public static void MendIfInTheWay(Draft draft)
    {
        if (TopOf(draft) is not { } top) return;
        var quantifiers = draft.Mrs.Predications.Where(other => other.IsQuantifier && other.Label != top).ToList();
        if (quantifiers.Count == 0 || draft.IsConsistent((_, _) => true) || !draft.IsConsistent()) return;

        bool IsShutOut(Predication quantifier) => !draft.IsConsistent((skeleton, constraint) =>
            constraint.Kind != ConstraintKind.Binding || constraint.Upper == skeleton.NodeOf(quantifier.Label));
        Mend(draft, top, quantifiers.Find(IsShutOut) ?? quantifiers[0]);
    }

    private static Variable? TopOf(Draft draft) => draft.Mrs.Top is { } top && draft.Outline.IsLabel(top) ? top : null;

    private static void Mend(Draft draft, Variable top, Predication quantifier)
    {
        string label = draft.Log.Describe(top, draft.Outline);
        string text = $"the top is the label {label}, and {Terms.Of(quantifier)} must stand above it";
        draft.Log.Report(new(Kinds.TopIsLabel, text, "the top is read as qeq to that label")
        {
            Nodes = [top, quantifier.Label],
            Culprits = [draft.Outline.At(top)[0]],
            Place = draft.Mrs.TopPlace,
        });
        draft.Redirect(draft.Outline.Top, top);
    }
}
