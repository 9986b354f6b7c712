using System.Globalization;
using System.Text;

namespace Utool.Drawing;

/// <summary>What is written at a node: its words, its name, the lines of its label, or for a hole nothing.</summary>
internal sealed record Caption(string? Words, string? Name, string[] Lines)
{
    public const int FontSize = 13, LineHeight = 16, HoleSize = 8;

    private const int LongestLine = 40, LongestConjunction = 14, LongestWords = 24;
    private const double BoldWidth = 1.1;

    // The widths of ASCII's printable characters in Helvetica and Arial, in hundredths of the font size.
    private static ReadOnlySpan<byte> Widths =>
    [
        28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28,
        59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95,
        67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50,
        28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
    ];

    /// <summary>Whether labels are shown too, so that the name steps back.</summary>
    public bool IsNameAside { get; private init; }

    public int LineCount => Lines.Length + (Words is null ? 0 : 1) + (Name is null ? 0 : 1);

    public double Width => LineCount == 0
        ? HoleSize
        : Math.Max(Lines.Append(Name ?? "").Max(Measure), BoldWidth * Measure(Words ?? "")) + 8;

    public int Height => LineCount == 0 ? HoleSize : LineCount * LineHeight;

    public static Caption Of(string name, string? label, NodeText shown, string? words = null)
    {
        string[] lines = label is null || shown == NodeText.Names ? [] : [.. Break(label)];
        return new(Shorten(words), shown == NodeText.Labels ? null : name, lines)
        {
            IsNameAside = shown == NodeText.Both,
        };
    }

    private static string? Shorten(string? words)
    {
        if (words is null) return null;
        var letters = new StringInfo(words);
        if (letters.LengthInTextElements <= LongestWords) return words;
        return letters.SubstringByTextElements(0, LongestWords - 1).TrimEnd() + "…";
    }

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
                if (rune.Value == ' ') continue;
            }
            line.Append(rune.ToString());
        }
        yield return line.ToString();
    }

    /// <summary>No font is at hand, so letters outside ASCII get a generous guess.</summary>
    private static int WidthOf(Rune letter) => letter.Value switch
    {
        >= ' ' and <= '~' => Widths[letter.Value - ' '],
        _ when Rune.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark => 0,
        > 0xFFFF => 130,
        >= 0x900 => 102,
        _ => Rune.IsUpper(letter) ? 85 : 66,
    };

    private static double Measure(string text) => text.EnumerateRunes().Sum(WidthOf) * FontSize / 100.0;
}
