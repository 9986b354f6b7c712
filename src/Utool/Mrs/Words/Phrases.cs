using System.Globalization;

namespace Utool.Mrs.Words;

/// <summary>Measures, joins and cuts phrases, also in scripts that have no blanks between words.</summary>
internal static class Phrases
{
    private const int MostWords = 4;
    private const int MostLetters = 32;

    /// <summary>A character of a script without blanks says about as much as three Latin letters.</summary>
    private const int UnspacedWeight = 3;

    public static bool IsShort(string phrase) => ShortLength(phrase) == phrase.Length;

    /// <summary>The phrase, or its start and an ellipsis.</summary>
    public static string Shorten(string phrase)
    {
        int length = ShortLength(phrase);
        if (length == phrase.Length) return phrase;
        int lastBlank = phrase.LastIndexOf(' ', length);
        return phrase[..(lastBlank > 0 ? lastBlank : length)].TrimEnd(',') + "…";
    }

    public static string Join(IEnumerable<string> parts)
    {
        string phrase = "";
        foreach (string part in parts.Where(part => part.Length > 0))
        {
            bool needsBlank = phrase.Length > 0 && !(IsUnspaced(phrase[^1]) && IsUnspaced(part[0]));
            phrase += needsBlank ? " " + part : part;
        }
        return phrase;
    }

    /// <summary>With one blank for each run of blanks, line breaks and control characters.</summary>
    public static string OnOneLine(string text)
    {
        string blanked = string.Concat(text.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) ? ' ' : c));
        return string.Join(' ', blanked.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>How much of a phrase fits into a name. A letter is never parted from its marks.</summary>
    private static int ShortLength(string phrase)
    {
        int words = 1, letters = 0, length = 0;
        while (length < phrase.Length)
        {
            if (phrase[length] == ' ') words++;
            letters += IsUnspaced(phrase[length]) ? UnspacedWeight : 1;
            if (words > MostWords || letters > MostLetters) break;
            length += StringInfo.GetNextTextElementLength(phrase, length);
        }
        return length;
    }

    /// <summary>Thai, Lao, Tibetan, Burmese, Khmer, kana and Han, whose rarer characters are surrogate pairs.</summary>
    private static bool IsUnspaced(char c) =>
        c is (>= '\u0E00' and <= '\u109F') or (>= '\u1780' and <= '\u17FF') or (>= '\u3000' and <= '\u9FFF')
            or (>= '\uD840' and <= '\uD8BF') or (>= '\uDC00' and <= '\uFAFF');
}
