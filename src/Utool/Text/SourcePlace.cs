namespace Utool;

/// <summary>A place in the input. In a profile, it counts within the MRS.</summary>
/// <param name="Line">Counted from 1.</param>
/// <param name="Column">In characters, counted from 1.</param>
public readonly record struct SourcePlace(int Line, int Column)
{
    /// <inheritdoc/>
    public override string ToString() => $"line {Line}, column {Column}";
}
