namespace Utool.Codecs;

/// <summary>
/// A <see cref="GraphWriter"/> whose file of readings is not their texts in a row, as when they are one disjunction.
/// It writes the whole file itself, and the codec's <see cref="Framing"/> does not apply to it.
/// </summary>
internal interface IListWriter
{
    /// <summary>Writes the next reading of the file, and does not keep it.</summary>
    void Add(Reading reading, TextBuffer text);

    /// <summary>Ends the file, with its last line break.</summary>
    void End(TextBuffer text);
}
