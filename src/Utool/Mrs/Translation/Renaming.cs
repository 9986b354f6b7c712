namespace Utool.Mrs.Translation;

internal static class Renaming
{
    /// <summary>Replaces each variable wherever it stands. Predications without a change are kept.</summary>
    public static MrsStructure Apply(MrsStructure mrs, Func<Variable, Variable> rename)
    {
        Variable? Optional(Variable? variable) => variable is null ? null : rename(variable);
        Predication Renamed(Predication predication)
        {
            bool changes = rename(predication.Label) != predication.Label;
            foreach (var argument in predication.Arguments) changes |= Optional(argument.Variable) != argument.Variable;
            if (!changes) return predication;
            var arguments = predication.Arguments.Select(old => old with { Variable = Optional(old.Variable) });
            return predication.With(rename(predication.Label), [.. arguments]);
        }

        var handles = mrs.HandleConstraints.Select(old => old with { High = rename(old.High), Low = rename(old.Low) });
        var individuals = mrs.IndividualConstraints
            .Select(old => old with { Left = rename(old.Left), Right = rename(old.Right) });
        return mrs with
        {
            Top = Optional(mrs.Top),
            Index = Optional(mrs.Index),
            Predications = [.. mrs.Predications.Select(Renamed)],
            HandleConstraints = [.. handles],
            IndividualConstraints = [.. individuals],
        };
    }
}
