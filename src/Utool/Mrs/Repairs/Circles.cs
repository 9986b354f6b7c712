using Utool.Mrs.Findings;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// Slots that claim their own label, or one above it. A suffix such as "can" often has the label of its verb, and also
/// takes that label as its argument. It is meant to outscope the verb, so it keeps the label and the rest moves into
/// the argument. Where there is no rest, a rule has passed the phrase's label in place of its daughter's.
/// </summary>
internal static class Circles
{
    public static void Mend(Draft draft)
    {
        while (FindCircular(draft.Outline) is { } slot)
        {
            var outline = draft.Outline;
            var label = slot.End!;
            var rest = Rest(slot, outline);
            string claimed = draft.Log.Describe(label, outline);
            string text = $"{draft.Log.Describe(slot)} claims {claimed}, of which it is a part";
            string repair = rest.Count == 0
                ? "that claim is dropped"
                : $"it takes only {string.Join(" & ", rest.Select(Terms.Of))}";
            draft.Log.Report(new(Kinds.SelfScope, text, repair)
            {
                Nodes = [slot.Handle, label],
                Culprits = [slot.Owner],
                Place = draft.Log.PlaceOf(slot),
            });
            if (rest.Count == 0) draft.Release(slot);
            else draft.Redirect(slot, draft.SplitOff(rest));
        }
    }

    /// <summary>A circle is best cut at the label where it is entered, or else where a label can be split.</summary>
    private static Slot? FindCircular(Outline outline)
    {
        bool IsCircular(Slot slot) => slot.End is { } end && outline.IsWithin(slot, end);
        return outline.Slots
            .Where(IsCircular)
            .OrderBy(slot => outline.ClaimsOn(slot.End!).TrueForAll(IsCircular))
            .ThenBy(slot => Rest(slot, outline).Count == 0)
            .FirstOrDefault();
    }

    /// <summary>The predications of the claimed label from which no argument leads down to the slot.</summary>
    private static List<Predication> Rest(Slot circular, Outline outline)
    {
        var label = circular.End!;
        var downwards = outline.Slots.FindAll(
            slot => slot.Owner?.Label == label && slot.End is { } end && outline.IsWithin(circular, end));
        return outline.At(label).FindAll(member => !downwards.Exists(slot => Outline.Uses(member, slot.Handle)));
    }
}
