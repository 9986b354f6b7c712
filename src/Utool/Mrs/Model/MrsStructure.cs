namespace Utool.Mrs.Model;

/// <summary>A Minimal Recursion Semantics structure, whatever format it came in.</summary>
internal sealed record MrsStructure
{
    public required Variable? Top { get; init; }

    public required Variable? Index { get; init; }

    public required Predication[] Predications { get; init; }

    public required HandleConstraint[] HandleConstraints { get; init; }

    public required IndividualConstraint[] IndividualConstraints { get; init; }

    /// <summary>All variables, each at its <see cref="Variable.Id"/>.</summary>
    public required Variable[] Variables { get; init; }

    public CharacterSpan? Span { get; init; }

    public string? Surface { get; init; }
}

/// <summary>Where something stands in the sentence. Grammars write -1 for "nowhere".</summary>
internal readonly record struct CharacterSpan(int From, int To)
{
    public override string ToString() => $"<{From}:{To}>";
}

/// <summary><c>High qeq Low</c>. The relation is kept only to write it back.</summary>
internal readonly record struct HandleConstraint(Variable High, string Relation, Variable Low)
{
    public override string ToString() => $"{High} {Relation} {Low}";
}

/// <summary>An ICONS element. These do not affect scope.</summary>
internal readonly record struct IndividualConstraint(Variable Left, string Relation, Variable Right);
