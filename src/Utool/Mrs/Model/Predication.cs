namespace Utool.Mrs.Model;

/// <summary>A role, in capitals, with either a variable or a constant.</summary>
internal readonly record struct Argument(string Role, Variable? Variable, string? Constant = null)
{
    /// <summary>TPC and PSV only point at what another role holds.</summary>
    public bool AffectsScope => Variable is not null && Role is not ("TPC" or "PSV");
}

/// <summary>An elementary predication.</summary>
internal sealed class Predication
{
    public Predication(
        string predicate, Variable label, Argument[] arguments, CharacterSpan? span = null, string? surface = null)
    {
        (Predicate, Label, Arguments, Span, Surface) = (predicate, label, arguments, span, surface);
        label.IsHandle = true;
        if (this["RSTR"] is { } restriction && this["BODY"] is { } body)
        {
            IsQuantifier = restriction.IsHandle = body.IsHandle = true;
        }
    }

    public string Predicate { get; }

    public Variable Label { get; }

    public Argument[] Arguments { get; }

    public CharacterSpan? Span { get; }

    public string? Surface { get; }

    public bool IsQuantifier { get; }

    /// <summary>What a quantifier binds. Grammars before 2004 call the role BV.</summary>
    public Variable? BoundVariable => IsQuantifier ? this["ARG0"] ?? this["BV"] : null;

    public Variable? this[string role]
    {
        get
        {
            foreach (ref var argument in Arguments.AsSpan())
            {
                if (argument.Role == role) return argument.Variable;
            }
            return null;
        }
    }

    public static string WithoutRel(string predicate) =>
        predicate is [_, .., '_', _, _, 'l' or 'L'] && predicate.EndsWith("_rel", StringComparison.OrdinalIgnoreCase)
            ? predicate[..^4]
            : predicate;

    /// <summary>Appends the arguments that become children: RSTR and BODY, or else all handles by role.</summary>
    public void AddScopalArguments(List<Argument> found)
    {
        if (IsQuantifier)
        {
            found.Add(new("RSTR", this["RSTR"]));
            found.Add(new("BODY", this["BODY"]));
            return;
        }
        int first = found.Count;
        foreach (var argument in Arguments)
        {
            if (argument.Variable is not { IsHandle: true } || !argument.AffectsScope) continue;
            int at = found.Count;
            while (at > first && string.CompareOrdinal(found[at - 1].Role, argument.Role) > 0) at--;
            found.Insert(at, argument);
        }
    }

    public override string ToString() => Span is { From: >= 0 } span ? Predicate + span : Predicate;
}
