namespace Utool;

/// <summary>An element of HCONS, such as <c>h5 qeq h7</c>.</summary>
/// <param name="High">The hole.</param>
/// <param name="Relation">The relation's name, in small letters.</param>
/// <param name="Low">The label.</param>
public readonly record struct HandleConstraint(Variable High, string Relation, Variable Low)
{
    /// <summary>Where it stands in the source; null if it was not read from one.</summary>
    internal int? Offset { get; init; }

    internal int? EndOffset { get; init; }

    /// <summary>Whether both say the same, wherever they stand.</summary>
    public bool Equals(HandleConstraint other) => High == other.High && Relation == other.Relation && Low == other.Low;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(High, Relation, Low);

    /// <inheritdoc/>
    public override string ToString() => $"{High} {Relation} {Low}";
}

/// <summary>An element of ICONS, such as <c>e2 focus x4</c>. These do not affect scope.</summary>
/// <param name="Left">The first variable.</param>
/// <param name="Relation">The relation's name.</param>
/// <param name="Right">The second variable.</param>
public readonly record struct IndividualConstraint(Variable Left, string Relation, Variable Right)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Left} {Relation} {Right}";
}
