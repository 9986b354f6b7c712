using Utool.Mrs.Translation;

namespace Utool.Mrs.Findings;

/// <summary>Error 208, for an MRS whose variables are not bound as they must be.</summary>
internal static class Refusal
{
    /// <summary>Null unless a variable is free or has two quantifiers.</summary>
    public static UtoolException? Of(MrsSkeleton skeleton, bool allowsDroppedArguments)
    {
        var terms = new Terms(skeleton.Given);
        if (skeleton.Binders.Rebindings is [var (twiceBound, first, second), ..])
        {
            string name = terms.Variable(twiceBound);
            return IllFormed(
                $"{name} has two quantifiers, {Terms.Of(first)} and {Terms.Of(second)}",
                Culprit(first, $"binds {name}"),
                Culprit(second, $"binds {name}"));
        }

        foreach (var (variable, user, owner) in skeleton.Binders.Free)
        {
            if (owner is null && allowsDroppedArguments) continue;
            string name = terms.Variable(variable);
            string cause = TypoAbout(variable, skeleton.Mrs) ?? $"{Terms.Of(user)} uses it, and no quantifier binds it";
            return IllFormed($"{name} is free: {cause}", Culprit(user, $"uses {name}"));
        }
        return null;
    }

    /// <summary>A mistyped role that keeps the variable's quantifier from being one.</summary>
    private static string? TypoAbout(Variable variable, MrsStructure mrs)
    {
        foreach (var typo in Roles.Typos(mrs))
        {
            if (!typo.AffectsScope || !typo.Predication.Arguments.Any(other => other.Variable == variable)) continue;
            return mrs.PlaceOf(typo.Argument) is { } place ? $"{typo} ({place})" : typo.ToString();
        }
        return null;
    }

    private static Finding Culprit(Predication predication, string deed) =>
        new("binding", $"{Terms.Of(predication)} {deed}", predication.Label.Name);

    private static UtoolException IllFormed(string reason, params Finding[] culprits) =>
        new(ErrorCodes.IllFormedMrs, $"the MRS is ill-formed: {reason}") { Findings = culprits };
}
