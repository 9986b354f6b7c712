using Utool.Mrs.Findings;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>Handles that a grammar has made the same, or kept apart, by an equation too many or too few.</summary>
internal static class TangledHandles
{
    /// <summary>
    /// A suffix such as "can" has the label of its verb, and also takes that label as its argument. It is meant to
    /// outscope the verb, so it keeps the label, and the rest moves into the argument.
    /// </summary>
    public static void SplitSelfScopes(Draft draft)
    {
        static bool IsSelfScope(Slot slot) => slot.End is not null && slot.End == slot.Owner?.Label;

        foreach (var label in draft.Outline.Slots.FindAll(IsSelfScope).Select(slot => slot.End!).Distinct())
        {
            var slots = draft.Outline.ClaimsOn(label).FindAll(IsSelfScope);
            bool IsOperator(Predication member) => slots.Exists(slot => Outline.Uses(member, slot.Handle));
            var rest = draft.Outline.At(label).FindAll(member => !IsOperator(member));
            if (rest.Count == 0) continue;

            string others = string.Join(" & ", rest.Select(Terms.Of));
            string text = $"{draft.Log.Describe(slots[0])} claims its own label, which it shares with {others}";
            draft.Log.Report(new(Kinds.SelfScope, text, $"{Terms.Of(slots[0].Owner!)} is put above the rest")
            {
                Nodes = [slots[0].Handle, label],
                Culprits = [slots[0].Owner],
                Place = draft.Log.PlaceOf(slots[0]),
            });
            var lower = draft.SplitOff(rest);
            foreach (var slot in slots) draft.Redirect(slot, lower);
        }
    }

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
            bool IsPlacedElsewhere(Variable label) =>
                outline.QuantifierAt(label) is not null
                || outline.ClaimsOn(label).Exists(claim => claim != slot)
                || (slot.Owner is { } owner && outline.IsAtOrAbove(label, owner.Label));
            Variable? dropped = null;
            if (IsPlacedElsewhere(second)) dropped = second;
            else if (first != slot.Handle && IsPlacedElsewhere(first)) dropped = first;
            else if (outline.IsAtOrAbove(second, first)) dropped = second;

            var log = draft.Log;
            string text = $"{log.Describe(slot)} claims both {log.Describe(first, outline)} and {log.Describe(second, outline)}";
            log.Report(new(Kinds.TwoQeqs, text, dropped is null ? "they are conjoined" : $"its qeq to {dropped} is dropped")
            {
                Nodes = [slot.Handle, first, second],
                Culprits = [slot.Owner, outline.At(second)[0]],
                Place = log.PlaceOf(slot),
            });
            draft.DropQeqs(slot.Handle!, dropped ?? second);
            if (dropped is null) draft.Conjoin(second, first);
        }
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
            var body = new Slot(predication, "BODY", predication["BODY"]);
            if (users[body.Handle!.Id] is { } first) return (first, body);
            users[body.Handle.Id] = body;
        }
        return null;
    }

    private static (Slot Slot, Variable Second)? FindSecondEnd(Outline outline)
    {
        foreach (var slot in outline.Slots)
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
