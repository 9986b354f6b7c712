using Utool.Mrs.Findings;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>Handles that a grammar has made the same, or kept apart, by an equation too many or too few.</summary>
internal static class TangledHandles
{
    /// <summary>
    /// One hole serves two predications, as when coordinated verbs have one complement. Each gets its own with the
    /// same qeqs, which makes it a shared label. A BODY is just made a new hole.
    /// </summary>
    public static void PartSharedHoles(Draft draft)
    {
        while (FindSharedHole(draft) is var (first, second))
        {
            var hole = second.Handle!;
            string text = $"{draft.Log.Describe(first)} is also the {second.Role} of {Terms.Of(second.Owner!)}";
            draft.Log.Report(new(Kinds.SharedHole, text, "each gets a hole of its own")
            {
                Nodes = [hole, first.Owner?.Label, second.Owner!.Label],
                Culprits = [second.Owner, first.Owner],
                Place = draft.Log.PlaceOf(second),
            });
            var lows = second.Role == "BODY" ? [] : draft.Outline.LowsOf(hole);
            var fresh = draft.Fresh("h");
            draft.SetHandle(second, fresh);
            foreach (var low in lows) draft.AddQeq(fresh, low);
        }
    }

    /// <summary>
    /// A slot names two labels, by two qeqs or by a qeq from a label. It can end in only one, so both hold only if the
    /// labels are the same. If another slot claims one of them, the qeq to that one is left over from an earlier step
    /// of composition, and goes.
    /// </summary>
    public static void MergeTwoQeqs(Draft draft)
    {
        while (FindSecondEnd(draft.Outline) is var (slot, second))
        {
            var outline = draft.Outline;
            var first = slot.End!;
            var dropped = Spare(slot, first, second, outline);

            var log = draft.Log;
            string labels = $"{log.Describe(first, outline)} and {log.Describe(second, outline)}";
            string repair = dropped is null ? "they are conjoined" : $"its qeq to {dropped} is dropped";
            log.Report(new(Kinds.TwoQeqs, $"{log.Describe(slot)} claims both {labels}", repair)
            {
                Nodes = [slot.Handle, first, second],
                Culprits = [slot.Owner, outline.At(second)[0]],
                Place = log.PlaceOf(slot),
            });
            draft.DropQeqs(slot.Handle!, dropped ?? second);
            if (dropped is null) draft.Conjoin(second, first);
        }
    }

    /// <summary>Which of a slot's two labels belongs elsewhere, if any.</summary>
    private static Variable? Spare(Slot slot, Variable first, Variable second, Outline outline)
    {
        bool IsUnfit(Variable label) =>
            outline.QuantifierAt(label) is not null
            || outline.IsWithin(slot, label)
            || (slot.Restricted is { } variable && !outline.At(label).Exists(member => Outline.Uses(member, variable)));
        bool HasRival(Variable label) => outline.ClaimsOn(label).Exists(claim => claim != slot);

        List<Variable> byQeq = first == slot.Handle ? [second] : [second, first];
        return byQeq.Find(IsUnfit) ?? byQeq.Find(HasRival) ?? (outline.IsAtOrAbove(second, first) ? second : null);
    }

    private static (Slot First, Slot Second)? FindSharedHole(Draft draft)
    {
        var outline = draft.Outline;
        var users = new Slot?[draft.Mrs.Variables.Length];
        foreach (var slot in outline.Slots)
        {
            if (slot.Handle is not { } handle) continue;
            if (users[handle.Id] is { } first && !outline.IsLabel(handle)) return (first, slot);
            users[handle.Id] = slot;
        }
        foreach (var predication in draft.Mrs.Predications)
        {
            if (!predication.IsQuantifier) continue;
            var body = Slot.BodyOf(predication);
            if (users[body.Handle!.Id] is { } first) return (first, body);
            users[body.Handle.Id] = body;
        }
        return null;
    }

    private static (Slot Slot, Variable Second)? FindSecondEnd(Outline outline)
    {
        // The top comes last, since it takes what the arguments leave.
        foreach (var slot in outline.Slots.Skip(1).Append(outline.Top))
        {
            if (slot is not { End: { } end, Quantifier: null }) continue;
            foreach (var low in outline.LowsOf(slot.Handle!))
            {
                // From a hole, a quantifier may well come before the end.
                if (low != end && (end == slot.Handle || outline.QuantifierAt(low) is null)) return (slot, low);
            }
        }
        return null;
    }
}
