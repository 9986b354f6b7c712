namespace Utool.Text;

/// <summary>Removes the colour codes of text that was written for a terminal.</summary>
internal static class TerminalCodes
{
    /// <summary>No code is longer, so one that a read has cut in two starts within so many bytes of the cut.</summary>
    public const int Longest = 64;

    private const byte Escape = 0x1B;

    public static bool MayBeIn(ReadOnlySpan<byte> text) => text.Contains(Escape);

    public static ReadOnlyMemory<byte> Without(ReadOnlyMemory<byte> text)
    {
        if (!MayBeIn(text.Span)) return text;
        var copy = text.ToArray();
        return copy.AsMemory(0, Remove(copy));
    }

    /// <summary>Closes up the text, and returns its new length.</summary>
    public static int Remove(Span<byte> text)
    {
        int length = text.IndexOf(Escape);
        if (length < 0) return text.Length;
        for (int at = length; at < text.Length;)
        {
            int code = CodeLength(text[at..]);
            if (code > 0) at += code;
            else text[length++] = text[at++];
        }
        return length;
    }

    /// <summary>Colours and moves of the cursor (ESC[…m, ESC[K), and the ESC(B of tput's reset. Else 0.</summary>
    private static int CodeLength(ReadOnlySpan<byte> text)
    {
        if (text is [Escape, (byte)'(', (byte)'B', ..]) return 3;
        if (text is not [Escape, (byte)'[', ..]) return 0;
        int last = 2;
        while (last < text.Length && last < Longest && text[last] is >= (byte)'0' and <= (byte)'?') last++;
        return last < text.Length && char.IsAsciiLetter((char)text[last]) ? last + 1 : 0;
    }
}
