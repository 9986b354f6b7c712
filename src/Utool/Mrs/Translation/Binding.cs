using Utool.Mrs.Model;

namespace Utool.Mrs.Translation;

/// <summary>A predication that uses a variable, and the quantifier that binds it.</summary>
internal readonly record struct Binding(Variable Variable, Predication Quantifier, Predication User)
{
    /// <exception cref="UtoolException">A variable is free, or has two quantifiers.</exception>
    public static List<Binding> AllOf(MrsStructure mrs)
    {
        var quantifiers = new Predication?[mrs.Variables.Length];
        foreach (var predication in mrs.Predications)
        {
            if (predication.BoundVariable is not { IsIndividual: true } variable) continue;
            if (quantifiers[variable.Id] is { } other)
                throw IllFormed(
                    $"{variable} has two quantifiers, {other} and {predication}",
                    variable,
                    "binds",
                    other,
                    predication);
            quantifiers[variable.Id] = predication;
        }

        var bindings = new List<Binding>(mrs.Predications.Length);
        foreach (var user in mrs.Predications)
        {
            foreach (ref var argument in user.Arguments.AsSpan())
            {
                if (argument.Variable is not { IsIndividual: true } variable || !argument.AffectsScope) continue;
                var quantifier = quantifiers[variable.Id]
                    ?? throw IllFormed(
                        $"{variable} is free: {user} uses it, and no quantifier binds it", variable, "uses", user);
                if (quantifier.Label != user.Label) bindings.Add(new(variable, quantifier, user));
            }
        }
        return bindings;
    }

    private static UtoolException IllFormed(
        string reason, Variable variable, string verb, params Predication[] culprits) =>
        new(ErrorCodes.IllFormedMrs, $"the MRS is ill-formed: {reason}")
        {
            Findings =
            [
                .. culprits.Select(culprit => new Finding(
                    "binding",
                    $"{culprit} {verb} {variable}",
                    culprit.Label.Name)),
            ],
        };
}
