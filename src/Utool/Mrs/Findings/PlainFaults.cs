using Utool.Mrs.Translation;

namespace Utool.Mrs.Findings;

/// <summary>The faults that no repair touches, and that show without scoping.</summary>
internal static class PlainFaults
{
    public static void Check(MrsSkeleton skeleton, List<Finding> findings)
    {
        var mrs = skeleton.Given;
        if (mrs.Predications.IsEmpty)
        {
            findings.Add(new(Kinds.NoPredications, mrs.IsFromDmrs ? "there are no nodes" : "RELS is empty"));
            return;
        }
        foreach (var rebinding in skeleton.Binders.Rebindings) findings.Add(TwiceBound(mrs, rebinding));
        CheckIntrinsicVariables(mrs, findings);
        Connectivity.Check(mrs, findings);
        foreach (var typo in Roles.Typos(mrs))
        {
            if (typo.AffectsScope) continue;
            findings.Add(new(Kinds.MistypedRole, typo.ToString(), typo.Predication.Label.Name)
            {
                Predicates = [typo.Predication.Predicate],
                Place = mrs.PlaceOf(typo.Argument),
                Remedy = Remedy.NotNeeded,
            });
        }
    }

    private static Finding TwiceBound(MrsStructure mrs, Binding rebinding)
    {
        var (variable, first, second) = rebinding;
        string name = new Terms(mrs).Variable(variable);
        string text = $"{name} has two quantifiers, {Terms.Of(first)} and {Terms.Of(second)}";
        return new(Kinds.TwiceBound, text, variable.Name, first.Label.Name, second.Label.Name)
        {
            Predicates = [first.Predicate, second.Predicate],
            Place = mrs.PlaceOf(second),
        };
    }

    /// <summary>PyDelphin's <c>has_intrinsic_variable_property</c>, which takes RSTR to mark a quantifier.</summary>
    private static void CheckIntrinsicVariables(MrsStructure mrs, List<Finding> findings)
    {
        var owners = new Predication?[mrs.Variables.Length];
        foreach (var predication in mrs.Predications)
        {
            if (predication.IsQuantifier || predication["RSTR"] is not null) continue;
            if (predication["ARG0"] is not { } intrinsic)
            {
                findings.Add(new(Kinds.NoArg0, $"{Terms.Of(predication)} has no ARG0", predication.Label.Name)
                {
                    Predicates = [predication.Predicate],
                    Place = mrs.PlaceOf(predication),
                    Remedy = Remedy.NotNeeded,
                });
            }
            else if (owners[intrinsic.Id] is { } first)
            {
                string text = $"{first} and {predication} have the same ARG0, {intrinsic}";
                findings.Add(new(Kinds.SharedArg0, text, intrinsic.Name, first.Label.Name, predication.Label.Name)
                {
                    Predicates = [first.Predicate, predication.Predicate],
                    Place = mrs.PlaceOf(predication),
                    Remedy = Remedy.NotNeeded,
                });
            }
            else
            {
                owners[intrinsic.Id] = predication;
            }
        }
    }
}
