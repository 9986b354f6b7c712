using Utool.Mrs.Model;

namespace Utool;

/// <summary>An elementary predication: a predicate with a label and arguments.</summary>
public sealed class Predication
{
    internal Predication(
        string predicate,
        Variable label,
        Argument[] arguments,
        CharacterSpan? span = null,
        string? surface = null)
    {
        Predicate = predicate;
        Label = label;
        Arguments = arguments;
        Span = span;
        Surface = surface;
        label.IsHandle = true;
        if (this["RSTR"] is { } restriction && this["BODY"] is { } body)
        {
            IsQuantifier = restriction.IsHandle = body.IsHandle = true;
        }
    }

    /// <summary>As it was written, without quotes: <c>_dog_n_1</c> or <c>_dog_n_1_rel</c>.</summary>
    public string Predicate { get; }

    /// <summary>Its handle, which other predications may share.</summary>
    public Variable Label { get; }

    /// <summary>In the order of the input.</summary>
    public Argument[] Arguments { get; }

    /// <summary>The part of the sentence that it stands for.</summary>
    public CharacterSpan? Span { get; }

    /// <summary>Its words, if the input gives them.</summary>
    public string? Surface { get; }

    /// <summary>Whether it has both RSTR and BODY.</summary>
    public bool IsQuantifier { get; }

    /// <summary>What a quantifier binds. Grammars before 2004 call the role BV.</summary>
    public Variable? BoundVariable => IsQuantifier ? this["ARG0"] ?? this["BV"] : null;

    /// <summary>The id of its node, if it was read from a DMRS.</summary>
    public string? NodeId { get; internal init; }

    internal Lnk? Lnk { get; init; }

    /// <summary>The base form of its word, which XML and JSON can hold.</summary>
    internal string? Base { get; init; }

    /// <summary>Where it stands in the source; null if it was not read from one.</summary>
    internal int? Offset { get; init; }

    internal int? EndOffset { get; init; }

    /// <summary>The variable of a role, given in capitals. Null if it has no such role, or a constant there.</summary>
    public Variable? this[string role]
    {
        get
        {
            foreach (ref readonly var argument in Arguments.AsSpan())
            {
                if (argument.Role == role) return argument.Variable;
            }
            return null;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Span is { From: >= 0 } span ? Predicate + span : Predicate;

    /// <summary>A copy with another label and other arguments, and all else kept.</summary>
    internal Predication With(Variable label, Argument[] arguments) =>
        new(Predicate, label, arguments, Span, Surface)
        {
            NodeId = NodeId,
            Lnk = Lnk,
            Base = Base,
            Offset = Offset,
            EndOffset = EndOffset,
        };

    /// <summary>A predicate that was given in parts.</summary>
    internal static string Compose(string lemma, string? pos, string? sense) =>
        "_" + lemma + (string.IsNullOrEmpty(pos) ? "" : "_" + pos) + (string.IsNullOrEmpty(sense) ? "" : "_" + sense);

    internal static string WithoutRel(string predicate) =>
        predicate is [_, .., '_', _, _, 'l' or 'L'] && predicate.EndsWith("_rel", StringComparison.OrdinalIgnoreCase)
            ? predicate[..^4]
            : predicate;

    /// <summary>Appends the arguments that become children: RSTR and BODY, or else all handles by role.</summary>
    internal void AddScopalArguments(List<Argument> found)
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
}
