using Utool.Mrs.Findings;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// Sets quantifiers free. A noun phrase gives the clause its variable, and its quantifier may take scope anywhere, so
/// that quantifier's label is nobody else's label or argument.
/// </summary>
internal static class Quantifiers
{
    /// <summary>Corrects RSTR and ARG0, without which a quantifier or its noun is not recognised.</summary>
    public static void CorrectRoles(Draft draft)
    {
        foreach (var typo in Roles.Typos(draft.Mrs).DistinctBy(typo => typo.Predication))
        {
            if (!typo.AffectsScope) continue;
            var (predication, argument, meant) = typo;
            draft.Log.Report(new(Kinds.MistypedRole, typo.ToString(), $"it is read as {meant}")
            {
                Nodes = [predication.Label],
                Culprits = [predication],
                Place = draft.Mrs.PlaceOf(argument),
            });
            var arguments = predication.Arguments.Select(old => old == argument ? old with { Role = meant } : old);
            bool lacksBody = meant == "RSTR" && predication["BODY"] is null;
            if (lacksBody) arguments = arguments.Append(new("BODY", draft.Fresh("h")));
            draft.Replace(predication, predication.With(predication.Label, [.. arguments]));
        }
    }

    /// <summary>Whatever claims the shared label keeps the predications that are no quantifiers.</summary>
    public static void GiveOwnLabels(Draft draft)
    {
        foreach (var quantifier in draft.Mrs.Predications)
        {
            if (!quantifier.IsQuantifier || draft.Outline.At(quantifier.Label).Count == 1) continue;
            var other = draft.Outline.At(quantifier.Label).First(member => member != quantifier);
            string text = $"the quantifier {Terms.Of(quantifier)} shares its label with {Terms.Of(other)}";
            draft.Log.Report(new(Kinds.QuantifierLabel, text, "it gets a label of its own")
            {
                Nodes = [quantifier.Label],
                Culprits = [quantifier, other],
            });
            draft.SplitOff([quantifier]);
        }
    }

    /// <summary>Takes a quantifier out of an argument from where it cannot bind its variable.</summary>
    public static void ReleaseFromArguments(Draft draft)
    {
        while (draft.Outline.Slots.Find(slot => TrapsQuantifier(slot, draft.Outline)) is { } slot)
        {
            var quantifier = slot.Quantifier!;
            string text = $"{draft.Log.Describe(slot)} holds {Terms.Of(quantifier)}, which is needed outside it";
            draft.Log.Report(new(Kinds.QuantifierAsArgument, text, "the quantifier is taken out of it")
            {
                Nodes = [slot.Handle, quantifier.Label],
                Culprits = [slot.Owner, quantifier],
                Place = draft.Log.PlaceOf(slot),
            });
            var hole = draft.Release(slot);
            if (slot.End is { } end) draft.AddQeq(hole, end);
        }
    }

    /// <summary>Composition says nothing of a BODY. So where what is said of one cannot hold, that gives way.</summary>
    public static void FreeBodies(Draft draft)
    {
        var outline = draft.Outline;
        var bodies = draft.Mrs.Predications
            .Where(predication => predication.IsQuantifier)
            .Select(Slot.BodyOf)
            .Where(body => outline.IsLabel(body.Handle!) || outline.LowsOf(body.Handle!).Count > 0);
        foreach (var body in draft.Fewest([.. bodies], body => draft.Release(body)))
        {
            var label = outline.IsLabel(body.Handle!) ? body.Handle! : outline.LowsOf(body.Handle!)[0];
            string text = $"the BODY of {Terms.Of(body.Owner!)} cannot hold {draft.Log.Describe(label, outline)}";
            draft.Log.Report(new(Kinds.FixedBody, text, "it is left open")
            {
                Nodes = [body.Handle, label],
                Culprits = [body.Owner],
                Place = draft.Log.PlaceOf(body),
            });
            draft.Release(body);
        }
    }

    private static bool TrapsQuantifier(Slot slot, Outline outline)
    {
        if (slot is not { Owner: { } owner, Quantifier: { } quantifier }) return false;
        var root = outline.RootOf(owner.Label);
        if (root == quantifier.Label) return true;
        if (outline.Slots.Find(other => other.Quantifier == quantifier && !other.IsTop) != slot) return true;

        // A quantifier whose restriction uses the variable is drawn into the slot too, and so on.
        List<Predication> inside = [quantifier];
        for (int i = 0; i < inside.Count; i++)
        {
            if (inside[i].BoundVariable is not { IsIndividual: true } variable) continue;
            foreach (var user in outline.UsersOf(variable))
            {
                if (slot.End is { } end && outline.IsAtOrAbove(end, user.Label)) continue;
                var usersRoot = outline.RootOf(user.Label);
                if (usersRoot == root || usersRoot == outline.Main) return true;
                if (outline.QuantifierAt(usersRoot) is { } drawn && !inside.Contains(drawn)) inside.Add(drawn);
            }
        }
        return false;
    }
}
