namespace Utool.Codecs.Mrs.Cutting;

/// <summary>
/// Finds the items of one file without parsing them, so that parsing can go on on all cores, and a broken item harms
/// no other. It remembers what it has passed.
/// </summary>
internal abstract class Cutter
{
    /// <summary>
    /// The first stretch of what has come so far. The caller drops all up to its end before it asks again.
    /// Null to wait for more, or if the input has ended and nothing is left.
    /// </summary>
    public abstract Cut? Next(ReadOnlySpan<byte> buffered, bool atEnd);

    /// <summary>Whether to go on at this line after an item that was too large.</summary>
    public abstract bool ResumesAt(ReadOnlySpan<byte> line);
}
