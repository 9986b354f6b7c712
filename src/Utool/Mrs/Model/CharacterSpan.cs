namespace Utool;

/// <summary>Where something stands in the sentence. Grammars write -1 for "nowhere".</summary>
/// <param name="From">The first character, counted from 0.</param>
/// <param name="To">The character after the last.</param>
public readonly record struct CharacterSpan(int From, int To)
{
    /// <inheritdoc/>
    public override string ToString() => $"<{From}:{To}>";
}
