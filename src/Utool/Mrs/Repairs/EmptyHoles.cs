using Utool.Mrs.Findings;

namespace Utool.Mrs.Repairs;

/// <summary>
/// A bare noun phrase, such as the answer "An owl", has nothing for its quantifier's BODY. Something is said of the
/// owl, and the context must tell what. The ERG writes that as <c>unknown</c>.
/// </summary>
internal static class EmptyHoles
{
    public static void Mend(Draft draft)
    {
        while (draft.Outline.Slots.Find(slot => MustBeFilled(slot, draft.Outline)) is { } slot)
        {
            var quantifier = slot.Quantifier ?? slot.Owner ?? OutermostQuantifier(draft.Outline);
            bool isBody = slot.Quantifier is not null || slot.IsTop;
            var hole = isBody && quantifier is not null ? Slot.BodyOf(quantifier) : slot;
            string text = $"nothing is left to fill {draft.Log.Describe(hole)}";
            draft.Log.Report(new(Kinds.EmptyHole, text, "it is filled with unknown")
            {
                Nodes = [hole.Handle],
                Culprits = [hole.Owner],
                Place = draft.Log.PlaceOf(hole),
            });

            var label = draft.Fresh("h");
            List<Argument> arguments = [new("ARG0", Event(draft, slot))];
            if (quantifier?["ARG0"] is { } variable) arguments.Add(new("ARG", variable));
            draft.Add(new(Predicates.SpeltLike("unknown", draft.Mrs.Predications[0]), label, [.. arguments]));
            draft.AddQeq(slot.Vacancy ?? draft.Release(slot), label);
        }
    }

    /// <summary>Any other open argument is unexpressed.</summary>
    private static bool MustBeFilled(Slot slot, Outline outline)
    {
        if (!slot.IsOpen) return false;
        return slot.IsTop ? outline.Main is null : slot.Quantifier is not null || slot.Role is "RSTR" or "BODY";
    }

    /// <summary>That of the index, or else of the noun that no other noun's restriction mentions.</summary>
    public static Predication? OutermostQuantifier(Outline outline)
    {
        var quantifiers = outline.Mrs.Predications.Where(predication => predication.IsQuantifier).ToList();
        bool IsHead(Predication quantifier) =>
            outline.UsersOf(quantifier.BoundVariable).All(user => outline.RootOf(user.Label) == quantifier.Label);
        return quantifiers.Find(quantifier => quantifier.BoundVariable == outline.Mrs.Index)
            ?? quantifiers.Find(IsHead)
            ?? quantifiers.FirstOrDefault();
    }

    /// <summary>At the top, an index that nothing introduces is the event of the utterance.</summary>
    private static Variable Event(Draft draft, Slot slot) =>
        slot.IsTop && draft.Mrs.Index is { Sort: "e" } index && !draft.Outline.HoldersOf(index).Any()
            ? index
            : draft.Fresh("e");
}
