namespace Utool.Mrs.Translation;

/// <summary>What a node's label shows of a predication.</summary>
internal enum LabelStyle
{
    /// <summary>The predicate.</summary>
    Plain,
    /// <summary>Also its individuals.</summary>
    Rich,
    /// <summary>Also all its arguments, with their roles.</summary>
    Full,
}

/// <summary>How the nodes of an MRS are labelled.</summary>
/// <param name="Style">What the labels show.</param>
/// <param name="DropsRel">Whether they leave out a predicate's trailing <c>_rel</c>.</param>
internal readonly record struct Labelling(LabelStyle Style, bool DropsRel)
{
    public static Labelling Plain => new(LabelStyle.Plain, DropsRel: true);
}

internal static class LabelStyles
{
    public static string Text(this LabelStyle style, Predication predication, bool dropsRel)
    {
        string predicate = dropsRel ? Predication.WithoutRel(predication.Predicate) : predication.Predicate;
        return style switch
        {
            LabelStyle.Plain => predicate,
            LabelStyle.Rich => $"{predicate}[{string.Join(", ", Individuals(predication))}]",
            _ => $"[{predicate} {string.Join(", ", predication.Arguments.Select(WithRole))}]",
        };
    }

    private static IEnumerable<Variable?> Individuals(Predication predication) => predication.Arguments
        .Where(argument => argument is { AffectsScope: true, Variable.IsIndividual: true })
        .Select(argument => argument.Variable);

    private static string WithRole(Argument argument) =>
        $"{argument.Role}:{argument.Variable?.Name ?? argument.Constant}";
}
