namespace Utool;

/// <summary>A role with either a variable or a constant.</summary>
/// <param name="Role">In capitals, such as ARG1 or CARG.</param>
/// <param name="Variable">Null for a constant.</param>
/// <param name="Constant">Null for a variable.</param>
public readonly record struct Argument(string Role, Variable? Variable, string? Constant = null)
{
    /// <summary>Where it stands in the source; null if it was not read from one.</summary>
    internal int? Offset { get; init; }

    /// <summary>TPC and PSV only point at what another role holds.</summary>
    internal bool AffectsScope => Variable is not null && Role is not ("TPC" or "PSV");

    /// <summary>Whether both say the same, wherever they stand.</summary>
    public bool Equals(Argument other) =>
        Role == other.Role && Variable == other.Variable && Constant == other.Constant;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Role, Variable, Constant);
}
