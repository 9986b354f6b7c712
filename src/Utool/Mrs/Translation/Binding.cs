namespace Utool.Mrs.Translation;

/// <summary>A predication that uses a variable, and the quantifier that binds it.</summary>
internal readonly record struct Binding(Variable Variable, Predication Quantifier, Predication User);

/// <summary>An individual without a quantifier, and its first use.</summary>
/// <param name="Variable">The individual.</param>
/// <param name="User">The first predication that has it as an argument.</param>
/// <param name="Owner">The first whose ARG0 it is. If there is none, it is a dropped argument.</param>
internal readonly record struct FreeVariable(Variable Variable, Predication User, Predication? Owner);

/// <summary>Which quantifier binds each individual of an MRS, and where that goes wrong.</summary>
internal sealed class Binders
{
    public Binders(MrsStructure mrs)
    {
        var quantifiers = new Predication?[mrs.Variables.Length];
        foreach (var predication in mrs.Predications)
        {
            if (predication.BoundVariable is not { IsIndividual: true } variable) continue;
            if (quantifiers[variable.Id] is { } first) Rebindings.Add(new(variable, first, predication));
            else quantifiers[variable.Id] = predication;
        }

        Bindings = new(mrs.Predications.Length);
        foreach (var user in mrs.Predications)
        {
            foreach (ref readonly var argument in user.Arguments.AsSpan())
            {
                if (argument.Variable is not { IsIndividual: true } variable || !argument.AffectsScope) continue;
                var quantifier = quantifiers[variable.Id];
                if (quantifier is null) Free.Add(new(variable, user, null));
                else if (quantifier.Label != user.Label) Bindings.Add(new(variable, quantifier, user));
            }
        }
        if (Free.Count > 0) Free = WithOwners(Free, mrs);
    }

    /// <summary>The uses of bound variables, other than at their quantifier's own label.</summary>
    public List<Binding> Bindings { get; }

    /// <summary>The quantifiers, as users, whose variable an earlier one binds already.</summary>
    public List<Binding> Rebindings { get; } = [];

    public List<FreeVariable> Free { get; } = [];

    /// <summary>Whether there is a fault that is worse than a dropped argument.</summary>
    public bool IsIllFormed => Rebindings.Count > 0 || Free.Exists(static free => free.Owner is not null);

    private static List<FreeVariable> WithOwners(List<FreeVariable> uses, MrsStructure mrs)
    {
        var owners = new Predication?[mrs.Variables.Length];
        foreach (var predication in mrs.Predications)
        {
            if (predication["ARG0"] is { } variable) owners[variable.Id] ??= predication;
        }

        var isListed = new bool[mrs.Variables.Length];
        var free = new List<FreeVariable>();
        foreach (var use in uses)
        {
            if (!isListed[use.Variable.Id]) free.Add(use with { Owner = owners[use.Variable.Id] });
            isListed[use.Variable.Id] = true;
        }
        return free;
    }
}
