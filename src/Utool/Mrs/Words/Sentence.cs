using System.Text;

namespace Utool.Mrs.Words;

/// <summary>A sentence, cut by the spans of its predications. Spans count code points, not UTF-16 units.</summary>
internal sealed class Sentence(string text)
{
    private const string Punctuation = ".,;:!?¡¿\"'`()[]{}«»‹›“”„‘’…-–—。、，．；：！？（）「」『』《》،؛؟।";

    private readonly Rune[] letters = [.. text.EnumerateRunes()];

    /// <summary>Whether a span covers some words. One that does not fit belongs to another text.</summary>
    public bool Holds(CharacterSpan span) =>
        span.From >= 0 && span.From < span.To && span.To <= letters.Length && this[span].Length > 0;

    /// <summary>The words of a span on one line, without the punctuation around them unless it is all.</summary>
    public string this[CharacterSpan span]
    {
        get
        {
            string words = Phrases.OnOneLine(string.Concat(letters[WithHost(span.From)..span.To]));
            string bare = words.AsSpan().Trim(Punctuation + " ").ToString();
            return bare.Length > 0 ? bare : words;
        }
    }

    /// <summary>Whether nothing but blanks and punctuation stands before a span.</summary>
    public bool StartsWith(CharacterSpan span) => !letters.Take(span.From).Any(Rune.IsLetterOrDigit);

    /// <summary>A clitic such as "'s" says nothing without the word before it.</summary>
    private int WithHost(int from)
    {
        if (letters[from].Value is not ('\'' or '’')) return from;
        while (from > 0 && Rune.IsLetterOrDigit(letters[from - 1])) from--;
        return from;
    }
}
