using Utool.Mrs.Findings;

namespace Utool.Mrs.Repairs;

/// <summary>Labels that several slots claim. A reading is a tree, so only one of them can have it.</summary>
internal static class SharedLabels
{
    // Copies of copies can double the MRS again and again. No sentence needs that, so it stays a conflict.
    private const int MostGrowth = 8;

    public static void Mend(Draft draft)
    {
        int mostPredications = MostGrowth * draft.Mrs.Predications.Length;
        while (draft.Mrs.Predications.Length <= mostPredications && FindShared(draft.Outline) is { } label)
        {
            var outline = draft.Outline;
            var claims = outline.ClaimsOn(label);
            var keeper = claims.Find(claim => outline.At(label).Exists(member => IsNounOf(claim, member)))
                ?? claims.Find(claim => !claim.IsTop)!;
            var loser = claims.Find(claim => claim != keeper)!;

            var log = draft.Log;
            string rivals = $"{log.Describe(keeper)} and {log.Describe(loser)}";
            string text = $"both {rivals} claim {log.Describe(label, outline)}";
            var fault = new Fault(Kinds.SharedLabel, text, null)
            {
                Nodes = [label, keeper.Handle, loser.Handle],
                Culprits = [keeper.Owner, loser.Owner],
                Place = log.PlaceOf(loser.IsTop ? keeper : loser),
            };
            log.Report(fault with { Repair = Settle(draft, label, keeper, loser) });
        }
    }

    private static Variable? FindShared(Outline outline)
    {
        foreach (var label in outline.Labels)
        {
            var claims = outline.ClaimsOn(label);
            if (claims.Count < 2) continue;
            // A circle cannot be copied, and two slots with one quantifier in them have more than the label in common.
            bool IsPlain(Slot claim) => claim.IsTop || (claim.Quantifier is null && !outline.IsWithin(claim, label));
            if (claims.TrueForAll(IsPlain)) return label;
        }
        return null;
    }

    /// <summary>Makes one slot give up its claim, and says how.</summary>
    private static string Settle(Draft draft, Variable label, Slot keeper, Slot loser)
    {
        var outline = draft.Outline;
        if (loser.IsTop)
        {
            // The top was not handed on when "not" or a conjunction took the clause as its argument.
            var root = outline.RootOf(label);
            var top = draft.Release(loser);
            if (outline.Floaters.Contains(root)) draft.AddQeq(top, root);
            return "the top's claim is dropped";
        }

        // The restrictions of two quantifiers: each gets what speaks of its variable.
        if (loser.Restricted is { } variable && keeper.Restricted is { } kept && kept != variable)
        {
            bool Moves(Predication member) =>
                IsNounOf(loser, member) || (Outline.Uses(member, variable) && !Outline.Uses(member, kept));
            var moved = outline.At(label).FindAll(Moves);
            if (moved.Count == 0)
            {
                draft.Release(loser);
                return $"the claim of {draft.Log.Describe(loser)} is dropped";
            }
            if (moved.Count < outline.At(label).Count)
            {
                draft.Redirect(loser, draft.SplitOff(moved));
                return "each gets the predications of its own variable";
            }
        }

        draft.Redirect(loser, Copy(draft, label));
        return "each gets a copy";
    }

    private static bool IsNounOf(Slot slot, Predication predication) =>
        slot.Restricted is { } variable && predication["ARG0"] == variable;

    /// <summary>
    /// Copies a label and all that it claims. Variables stay, since both copies speak of the same things, and so the
    /// quantifiers are not copied: they come to stand above both.
    /// </summary>
    private static Variable Copy(Draft draft, Variable top)
    {
        var outline = draft.Outline;
        var copies = new Dictionary<Variable, Variable> { [top] = draft.Fresh("h") };
        Argument Copied(Argument old) =>
            old.Variable is { } value && copies.TryGetValue(value, out var copy) ? old with { Variable = copy } : old;

        for (var labels = new Queue<Variable>([top]); labels.TryDequeue(out var label);)
        {
            foreach (var slot in outline.Slots.Where(slot => slot.Owner?.Label == label))
            {
                if (slot.End is { } end && copies.TryAdd(end, draft.Fresh("h"))) labels.Enqueue(end);
                if (slot.Handle == slot.End) continue;
                var hole = copies[slot.Handle!] = draft.Fresh("h");
                if (slot.End is not null) draft.AddQeq(hole, copies[slot.End]);
            }
            foreach (var member in outline.At(label))
                draft.Add(member.With(copies[label], [.. member.Arguments.Select(Copied)]));
        }
        return copies[top];
    }
}
