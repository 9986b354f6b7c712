using System.Text;

namespace Utool.Mrs.Words;

/// <summary>
/// The spans of an MRS's predications in characters. Older profiles count tokens in the same notation, so that
/// &lt;0:1&gt; in "太郎 が 吠える" is 太郎, and not 太.
/// </summary>
internal sealed class Spans
{
    /// <summary>Null if the spans count characters.</summary>
    private readonly List<CharacterSpan>? tokens;

    public Spans(MrsStructure mrs)
    {
        var words = TokensOf(mrs.Sentence ?? "");
        var spans = mrs.Predications.Select(predication => predication.Span).OfType<CharacterSpan>().ToList();
        spans.RemoveAll(span => !IsFilled(span));
        if (spans.Count > 0 && CountTokens(spans, words)) tokens = words;
    }

    public CharacterSpan? this[Predication predication] =>
        predication.Span is { } span && IsFilled(span) && span.To <= tokens?.Count
            ? new(tokens[span.From].From, tokens[span.To - 1].To)
            : predication.Span;

    private static bool IsFilled(CharacterSpan span) => span.From >= 0 && span.From < span.To;

    /// <summary>They can count tokens, and as characters they would cut one, or leave out most of the sentence.</summary>
    private static bool CountTokens(List<CharacterSpan> spans, List<CharacterSpan> words)
    {
        int end = spans.Max(span => span.To);
        if (end > words.Count) return false;
        bool FitsTokens(CharacterSpan span) =>
            words.Exists(word => word.From == span.From) && words.Exists(word => word.To == span.To);
        return 3 * end <= words[^1].To || !spans.TrueForAll(FitsTokens);
    }

    private static List<CharacterSpan> TokensOf(string sentence)
    {
        List<CharacterSpan> words = [];
        int start = 0, position = 0;
        foreach (var letter in (sentence + " ").EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(letter))
            {
                if (start < position) words.Add(new(start, position));
                start = position + 1;
            }
            position++;
        }
        return words;
    }
}
