using Utool.Mrs.Findings;

namespace Utool.Mrs.Repairs;

/// <summary>Supplies a missing qeq, where the variables show which floating label an open slot was meant for.</summary>
internal static class OpenSlots
{
    /// <summary>A quantifier restricts its variable, so its RSTR takes the label that speaks of that.</summary>
    public static void CloseRestrictions(Draft draft)
    {
        static bool IsOpenRestriction(Slot slot) =>
            slot is { IsOpen: true, Owner.IsQuantifier: true, Quantifier: null };

        foreach (var slot in draft.Outline.Slots.FindAll(IsOpenRestriction))
        {
            var outline = draft.Outline;
            var nouns = FloaterAbove(outline.HoldersOf(slot.Restricted), outline);
            var others = FloaterAbove(outline.UsersOf(slot.Restricted), outline).Where(label => label != outline.Main);
            Close(draft, Kinds.OpenRestriction, slot, nouns.Concat(others).FirstOrDefault());
        }
    }

    /// <summary>
    /// A conjunction's L-HNDL takes the clause whose event is its L-INDEX, and likewise on the right. Any other handle
    /// argument takes a floating clause, if there is one; if not, it is unexpressed.
    /// </summary>
    public static void CloseArguments(Draft draft)
    {
        static bool IsOpenArgument(Slot slot) => slot is { IsOpen: true, Owner.IsQuantifier: false };

        if (draft.Outline.Floaters.Count == 0) return;
        foreach (var slot in draft.Outline.Slots.FindAll(IsOpenArgument).OrderBy(slot => ConjunctOf(slot) is null))
        {
            var outline = draft.Outline;
            var root = outline.RootOf(slot.Owner!.Label);
            // The main clause may go below what can then take its place.
            bool IsFree(Variable floater) =>
                floater != root && (floater != outline.Main || outline.Floaters.Contains(root));
            var candidates = ConjunctOf(slot) switch
            {
                null => outline.Floaters.Where(floater => IsClause(floater, draft)),
                { IsIndividual: true } => [],
                var index => FloaterAbove(outline.HoldersOf(index), outline),
            };
            if (candidates.FirstOrDefault(IsFree) is { } label) Close(draft, Kinds.OpenArgument, slot, label);
        }
    }

    private static Variable? ConjunctOf(Slot slot) => slot.Role switch
    {
        "L-HNDL" => slot.Owner!["L-INDEX"],
        "R-HNDL" => slot.Owner!["R-INDEX"],
        _ => null,
    };

    private static IEnumerable<Variable> FloaterAbove(IEnumerable<Predication> predications, Outline outline) =>
        predications.Select(predication => outline.RootOf(predication.Label)).Where(outline.Floaters.Contains);

    /// <summary>Whether a verb or the index stands at or below a label, and not only a noun or a modifier.</summary>
    private static bool IsClause(Variable label, Draft draft)
    {
        bool IsHead(Predication predication) =>
            WordClasses.IsVerb(predication.Predicate) || (draft.Mrs.Index is { } index && predication["ARG0"] == index);
        return !draft.Outline.At(label).Exists(member => member["ARG0"] is { IsIndividual: true })
            && draft.Mrs.Predications.Any(other => IsHead(other) && draft.Outline.RootOf(other.Label) == label);
    }

    /// <summary>Without a label the fault is only reported, and the slot is left for an empty hole.</summary>
    private static void Close(Draft draft, string kind, Slot slot, Variable? label)
    {
        var log = draft.Log;
        string text = $"no {log.Terms.Qeq} says what ends up in {log.Describe(slot)}";
        log.Report(new(kind, text, label is null ? null : $"it takes {log.Describe(label, draft.Outline)}")
        {
            Nodes = [slot.Handle, label],
            Culprits = [slot.Owner],
            Place = log.PlaceOf(slot),
        });
        if (label is not null) draft.AddQeq(slot.Vacancy!, label);
    }
}
