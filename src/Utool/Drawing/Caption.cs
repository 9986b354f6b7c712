using System.Globalization;
using System.Text;

namespace Utool.Drawing;

internal enum NodeText
{
    Labels,
    Names,
    Both,
}

/// <summary>What is written at a node: its name, the lines of its label, both, or for a hole nothing.</summary>
internal sealed record Caption(string? Name, string[] Lines)
{
    public const int FontSize = 13, LineHeight = 16, HoleSize = 8;

    private const int LongestLine = 40, LongestConjunction = 14;

    // The widths of ASCII's printable characters in Helvetica and Arial, in hundredths of the font size.
    private static ReadOnlySpan<byte> Widths =>
    [
        28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28,
        59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95,
        67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50,
        28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
    ];

    public int LineCount => Lines.Length + (Name is null ? 0 : 1);

    public double Width => LineCount == 0 ? HoleSize : Lines.Append(Name ?? "").Max(Measure) + 8;

    public int Height => LineCount == 0 ? HoleSize : LineCount * LineHeight;

    public static Caption Of(string name, string? label, NodeText shown) =>
        new(shown == NodeText.Labels ? null : name, label is null || shown == NodeText.Names ? [] : [.. Break(label)]);

    /// <summary>Conjuncts stand below one another, which keeps the drawing of a long sentence narrow.</summary>
    private static IEnumerable<string> Break(string label)
    {
        var line = new StringBuilder();
        foreach (var rune in label.EnumerateRunes())
        {
            bool isFull = line.Length >= LongestLine || (line.Length >= LongestLine - 12 && line[^1] == ' ');
            if (isFull || (line.Length > 1 && line[^1] == '&' && label.Length > LongestConjunction))
            {
                yield return line.ToString();
                line.Clear();
            }
            line.Append(rune.ToString());
        }
        yield return line.ToString();
    }

    /// <summary>No font is at hand, so letters outside ASCII get a generous guess.</summary>
    private static double Measure(string text)
    {
        int hundredths = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            hundredths += rune.Value is >= ' ' and <= '~' ? Widths[rune.Value - ' ']
                : Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark ? 0
                : rune.Value > 0xFFFF ? 130
                : rune.Value >= 0x900 ? 102
                : Rune.IsUpper(rune) ? 85 : 66;
        }
        return hundredths * FontSize / 100.0;
    }
}
