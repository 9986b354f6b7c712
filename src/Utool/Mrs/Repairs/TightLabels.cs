using Utool.Mrs.Findings;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// Labels that stand where a hole should. Some grammars give the label of a phrase as the top or as an argument, and
/// leave it to the reader that quantifiers may come between. That is what a qeq says.
/// </summary>
internal static class TightLabels
{
    /// <summary>The common case: the top's own predications use a quantifier's variable.</summary>
    public static void MendPlainTop(Draft draft)
    {
        if (TopOf(draft) is not { } top) return;
        bool IsUsed(Predication quantifier) =>
            quantifier.Label != top
            && quantifier.BoundVariable is { IsIndividual: true } variable
            && draft.Outline.At(top).Exists(member => Outline.Uses(member, variable));
        if (draft.Mrs.Predications.FirstOrDefault(IsUsed) is { } shutOut) MendTop(draft, top, shutOut);
    }

    /// <summary>Any other case, such as a subject that two conjuncts share. It shows when all else is mended.</summary>
    public static void MendOtherTop(Draft draft)
    {
        if (TopOf(draft) is not { } top) return;
        var quantifiers = draft.Mrs.Predications.Where(other => other.IsQuantifier && other.Label != top).ToList();
        if (quantifiers.Count == 0 || draft.IsConsistent((_, _) => true) || !draft.IsConsistent()) return;

        bool IsShutOut(Predication quantifier) => !draft.IsConsistent((skeleton, constraint) =>
            constraint.Kind != ConstraintKind.Binding || constraint.Upper == skeleton.NodeOf(quantifier.Label));
        MendTop(draft, top, quantifiers.Find(IsShutOut) ?? quantifiers[0]);
    }

    /// <summary>
    /// In "a man whose dog barks", the dog's quantifier fits only inside the man's RSTR. A label as an argument is
    /// nearly always harmless, so this changes only those without which there is no reading.
    /// </summary>
    public static void MendArguments(Draft draft)
    {
        var outline = draft.Outline;
        var tight = outline.Slots.FindAll(slot => !slot.IsTop && slot.Handle == slot.End);
        void Loosen(Slot slot) => draft.AddQeq(draft.Release(slot), slot.End!);

        foreach (var slot in draft.Fewest(tight, Loosen))
        {
            string label = draft.Log.Describe(slot.End!, outline);
            string text = $"the {slot.Role} of {Terms.Of(slot.Owner!)} is {label}, and a quantifier must come between";
            draft.Log.Report(new(Kinds.ArgumentIsLabel, text, "quantifiers are let in")
            {
                Nodes = [slot.End, slot.Owner!.Label],
                Culprits = [slot.Owner],
                Place = draft.Log.PlaceOf(slot),
            });
            Loosen(slot);
        }
    }

    private static Variable? TopOf(Draft draft) => draft.Mrs.Top is { } top && draft.Outline.IsLabel(top) ? top : null;

    private static void MendTop(Draft draft, Variable top, Predication quantifier)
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
