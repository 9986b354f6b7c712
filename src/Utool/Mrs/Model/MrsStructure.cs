using System.Collections.Immutable;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool;

/// <summary>A Minimal Recursion Semantics structure, whatever format it came in. Immutable.</summary>
public sealed record MrsStructure
{
    private readonly string? sentence;

    internal MrsStructure()
    {
    }

    /// <summary>The top handle, if there is one.</summary>
    public Variable? Top { get; internal init; }

    /// <summary>The variable that the whole is about, if there is one.</summary>
    public Variable? Index { get; internal init; }

    /// <summary>RELS, in the order of the input.</summary>
    public ImmutableArray<Predication> Predications { get; internal init; } = [];

    /// <summary>HCONS, in the order of the input.</summary>
    public ImmutableArray<HandleConstraint> HandleConstraints { get; internal init; } = [];

    /// <summary>ICONS, in the order of the input.</summary>
    public ImmutableArray<IndividualConstraint> IndividualConstraints { get; internal init; } = [];

    /// <summary>All variables, handles too.</summary>
    public ImmutableArray<Variable> Variables { get; internal init; } = [];

    /// <summary>The part of the sentence that the whole stands for.</summary>
    public CharacterSpan? Span { get; internal init; }

    /// <summary>The surface string that the MRS itself holds.</summary>
    public string? Surface { get; internal init; }

    /// <summary>
    /// The text that spans point into: what the caller, the parser's output or the treebank gives, or else
    /// <see cref="Surface"/>. It is never written as a part of the MRS.
    /// </summary>
    public string? Sentence
    {
        get => sentence ?? Surface;
        internal init => sentence = value;
    }

    /// <summary>
    /// Whether it was made from a DMRS. Its variables then have new names, and each predication has its
    /// <see cref="Predication.NodeId"/>.
    /// </summary>
    public bool IsFromDmrs { get; internal init; }

    /// <summary>Where the top stands in the input.</summary>
    public SourcePlace? TopPlace => Source?.PlaceOf(TopOffset);

    internal Lnk? Lnk { get; init; }

    /// <summary>The id that the MRS itself holds, as XML, JSON and DMRS can.</summary>
    internal string? Identifier { get; init; }

    /// <summary>The text that it was read from, which all offsets point into.</summary>
    internal SourceMap? Source { get; init; }

    internal int? TopOffset { get; init; }

    /// <summary>Where one of its predications, or the DMRS node behind it, stands in the input.</summary>
    public SourcePlace? PlaceOf(Predication predication) => Source?.PlaceOf(predication.Offset);

    /// <summary>Where one of its arguments, or the DMRS link behind it, stands in the input.</summary>
    public SourcePlace? PlaceOf(Argument argument) => Source?.PlaceOf(argument.Offset);

    /// <summary>Where one of its handle constraints, or the DMRS link behind it, stands in the input.</summary>
    public SourcePlace? PlaceOf(HandleConstraint constraint) => Source?.PlaceOf(constraint.Offset);

    /// <summary>The place just after one of its predications in the input.</summary>
    public SourcePlace? EndOf(Predication predication) => Source?.PlaceOf(predication.EndOffset);

    /// <summary>The place just after one of its handle constraints in the input.</summary>
    public SourcePlace? EndOf(HandleConstraint constraint) => Source?.PlaceOf(constraint.EndOffset);

    /// <summary>The same MRS with this sentence, unless that is null.</summary>
    internal MrsStructure WithSentence(string? text) => text is null ? this : this with { Sentence = text };
}
