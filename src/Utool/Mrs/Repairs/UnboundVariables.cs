using Utool.Mrs.Findings;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// A noun without a quantifier is a bare noun phrase, and is read as an indefinite. If its label has a place already,
/// as that of a numeral or an incorporated noun has, the variable is only a name for something within that label. It
/// becomes an <c>i</c>, which needs no quantifier.
/// </summary>
internal static class UnboundVariables
{
    public static void Mend(Draft draft)
    {
        if (draft.Free.Count == 0) return;
        var unbound = new Binders(draft.Mrs).Free.Where(free => free.Owner is not null).Select(free => free.Variable);
        // Of a numeral and a noun with one label, it is the noun whose variable the clause uses.
        int Reach(Variable variable) => draft.Outline.UsersOf(variable).DistinctBy(user => user.Label).Count();
        foreach (var variable in unbound.OrderByDescending(Reach).ToList()) Bind(draft, variable);
    }

    private static void Bind(Draft draft, Variable variable)
    {
        var outline = draft.Outline;
        var holders = outline.HoldersOf(variable).ToList();
        // A quantifier with both BV and ARG0, or with an ARG0 that it cannot bind, holds no noun.
        if (holders.Count == 0) holders = [draft.Mrs.Predications.First(other => other["ARG0"] == variable)];
        var noun = holders.Find(holder => IsSpare(holder.Label, draft));
        bool isBound = noun is not null && draft.Try(() => AddExistential(draft, noun, variable));
        string repair = isBound ? "it gets an existential quantifier" : "it is left unbound, as its label is in use";
        if (!isBound) draft.ChangeSort(variable, "i");

        noun ??= holders[0];
        string subject = draft.Mrs.IsFromDmrs ? Terms.Of(noun) : $"{variable} (ARG0 of {noun})";
        draft.Log.Report(new(Kinds.UnboundVariable, $"{subject} has no quantifier", repair)
        {
            Nodes = [variable, noun.Label],
            Culprits = [noun],
        });
    }

    /// <summary>Whether a label floats, and is neither the main clause nor what an open RSTR is waiting for.</summary>
    private static bool IsSpare(Variable label, Draft draft)
    {
        var outline = draft.Outline;
        if (!outline.Floaters.Contains(label)) return false;
        foreach (var member in outline.At(label))
        {
            if (member["ARG0"] is not { } own) continue;
            if (outline.Top.IsOpen && own == draft.Mrs.Index && !own.IsIndividual) return false;
            if (outline.Slots.Exists(slot => slot.IsOpen && slot.Restricted == own)) return false;
        }
        return !outline.Top.IsOpen || outline.Floaters.Count > 1;
    }

    private static void AddExistential(Draft draft, Predication noun, Variable variable)
    {
        var label = draft.Fresh("h");
        var restriction = draft.Fresh("h");
        Argument[] arguments = [new("ARG0", variable), new("RSTR", restriction), new("BODY", draft.Fresh("h"))];
        draft.Add(new(Predicates.SpeltLike("udef_q", noun), label, arguments, noun.Span));
        draft.AddQeq(restriction, noun.Label);
    }
}
