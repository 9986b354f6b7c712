namespace Utool.Text;

/// <summary>The packings in which treebanks are handed round, other than gzip. They are named, and not read.</summary>
internal static class Archives
{
    /// <summary>
    /// Null for anything else. It goes by ASCII bytes alone, so the text may have been decoded already.
    /// </summary>
    public static string? KindOf(ReadOnlySpan<byte> text)
    {
        var head = text[..Math.Min(text.Length, 512)];
        if (head.StartsWith("PK\u0003\u0004"u8)) return "ZIP";
        if (head.StartsWith("BZh"u8) && head.IndexOf("1AY&SY"u8) == 4) return "bzip2";
        if (head.IndexOf("7zXZ\0"u8) is 1 or 2) return "xz";
        return head.IndexOf("\0ustar"u8) >= 0 ? "tar" : null;
    }
}
