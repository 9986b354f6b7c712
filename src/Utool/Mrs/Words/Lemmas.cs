namespace Utool.Mrs.Words;

/// <summary>The word that a predication stands for, as far as its predicate and constant tell.</summary>
internal static class Lemmas
{
    /// <summary>"dog" for <c>_dog_n_1</c>, "a few" for <c>_a+few_a_1</c>, "Kim" for <c>named("Kim")</c>.</summary>
    public static string Of(Predication predication)
    {
        if (IsPronoun(predication)) return Pronoun(predication["ARG0"]);
        if (AmountOf(predication) is { } amount) return amount;
        string word = Phrases.OnOneLine(
            ConstantOf(predication) ?? OfPredicate(Predication.WithoutRel(predication.Predicate)));
        return word.Length > 0 ? word : Phrases.OnOneLine(predication.Predicate);
    }

    public static string? ConstantOf(Predication predication) =>
        predication.Arguments.FirstOrDefault(argument => argument.Constant is not null).Constant;

    /// <summary>Whether a quantifier is one that grammars supply where the phrase has no determiner.</summary>
    public static bool IsCovert(Predication quantifier) =>
        quantifier.Predicate.ToLowerInvariant().Split('_')[0]
            is "udef" or "def" or "proper" or "pronoun" or "exist" or "number" or "idiom";

    /// <summary>Whether it has the part of speech <c>c</c> or <c>coord</c>, or is the ERG's comma.</summary>
    public static bool IsConjunction(Predication predication) =>
        predication.Predicate.ToLowerInvariant().Split('_')
            is ["", _, "c" or "coord", ..] or ["implicit", "conj", ..];

    /// <summary>Whether it is a numeral, or a word such as "few" that the ERG puts among a noun's modifiers.</summary>
    public static bool IsAmount(Predication predication) =>
        ConstantOf(predication) is not null || AmountOf(predication) is not null;

    public static bool IsPronoun(Predication predication) => Predication.WithoutRel(predication.Predicate) == "pron";

    private static string? AmountOf(Predication predication)
    {
        bool isMass = predication["ARG1"]?.ValueOf("NUM") == "sg";
        return Predication.WithoutRel(predication.Predicate).ToLowerInvariant() switch
        {
            "little-few_a" => isMass ? "little" : "few",
            "much-many_a" => isMass ? "much" : "many",
            "_few_a_1" or "_many_a_1" or "_much_a_1" or "_several_a_1" or "_a+few_a_1" or "_a+couple_a_1" =>
                OfPredicate(predication.Predicate),
            _ => null,
        };
    }

    private static string Pronoun(Variable? variable) => (variable?.ValueOf("PERS"), variable?.ValueOf("NUM")) switch
    {
        ("1", "sg") => "I",
        ("1", "pl") => "we",
        ("2", _) => "you",
        _ => "pron",
    };

    public static string OfPredicate(string predicate) => predicate.Split('_') switch
    {
        ["neg"] or ["", "neg", ..] => "not",
        // The ERG keeps an unknown word's tag: _voles/NNS_u_unknown.
        ["", var word, "u", "unknown"] when word.LastIndexOf('/') is > 0 and var slash => word[..slash],
        ["", var word, ..] => word.Replace('+', ' '),
        [var word, { Length: 1 }, ..] => word,
        _ => predicate,
    };
}
