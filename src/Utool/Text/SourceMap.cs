namespace Utool.Text;

/// <summary>
/// Turns offsets into lines and columns. Readers keep only offsets, since places are seldom asked for.
/// </summary>
/// <param name="utf8">A text, which may be one item of a larger file.</param>
/// <param name="start">Where the text starts in its file.</param>
internal sealed class SourceMap(ReadOnlyMemory<byte> utf8, SourcePlace start)
{
    private CharacterIndex? characters;

    public SourceMap(ReadOnlyMemory<byte> utf8)
        : this(utf8, new(1, 1))
    {
    }

    public ReadOnlyMemory<byte> Utf8 => utf8;

    public SourcePlace? PlaceOf(int? offset)
    {
        if (offset is null) return null;
        var (line, column) = SourceText.PlaceOf(utf8.Span, offset.Value);
        return new(start.Line + line - 1, line == 1 ? start.Column + column - 1 : column);
    }

    /// <summary>The offset of a place in the text, for readers that know only lines and columns.</summary>
    public int OffsetOf(SourcePlace place)
    {
        characters ??= new(utf8.Span);
        return characters.OffsetOf(place);
    }

    /// <summary>An error in the text, with its place in the file.</summary>
    public UtoolException InFile(UtoolException error) => error.StartingAt(start.Line, start.Column);
}
