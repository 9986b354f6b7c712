namespace Utool.Mrs.Findings;

/// <summary>The part of speech in the predicate of a word, which has the form <c>_lemma_pos_sense</c>.</summary>
internal static class WordClasses
{
    /// <summary>
    /// <c>_*_v</c> for <c>_hoot_v_1</c>, and likewise for the other open classes, whose faults mostly lie in a type and
    /// not in one word. Any other predicate stays as it is.
    /// </summary>
    public static string Generalise(string predicate) => PartOfSpeech(predicate) switch
    {
        "n" => "_*_n",
        "v" => "_*_v",
        "a" => "_*_a",
        "j" => "_*_j",
        "r" => "_*_r",
        "s" => "_*_s",
        _ => predicate,
    };

    public static bool IsVerb(string predicate) => PartOfSpeech(predicate) is "v";

    private static ReadOnlySpan<char> PartOfSpeech(string predicate)
    {
        int endOfLemma = predicate is ['_', _, ..] ? predicate.IndexOf('_', 2) : -1;
        if (endOfLemma < 0) return [];
        var rest = predicate.AsSpan(endOfLemma + 1);
        return rest.IndexOf('_') is >= 0 and var end ? rest[..end] : rest;
    }
}
