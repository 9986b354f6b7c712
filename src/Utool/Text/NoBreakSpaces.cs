namespace Utool.Text;

/// <summary>
/// Text that is copied from a web page may have no-break spaces between its tokens. An unknown word may hold one too,
/// so they are taken for blanks only in text that cannot be read otherwise.
/// </summary>
internal static class NoBreakSpaces
{
    private static ReadOnlySpan<byte> Space => "\u00A0"u8;

    /// <summary>
    /// A copy with blanks for those outside double quotes, and the same offsets. Null if there is none.
    /// </summary>
    public static byte[]? Replace(ReadOnlySpan<byte> text)
    {
        if (text.IndexOf(Space) < 0) return null;
        byte[]? copy = null;
        bool isQuoted = false;
        for (int at = 0; at < text.Length; at++)
        {
            if (isQuoted && text[at] == '\\') at++;
            else if (text[at] == '"') isQuoted = !isQuoted;
            else if (!isQuoted && text[at..].StartsWith(Space)) "  "u8.CopyTo((copy ??= text.ToArray()).AsSpan(at));
        }
        return copy;
    }
}
