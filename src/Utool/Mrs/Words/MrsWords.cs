namespace Utool.Mrs.Words;

/// <summary>
/// Names predications by their words: from their spans where the sentence is known, and else from their predicates.
/// A quantifier is named by its noun phrase, so in "Every owl in the wood hoots" <c>_every_q</c> is "every owl".
/// It takes any MRS, however broken.
/// </summary>
internal sealed class MrsWords(MrsStructure mrs)
{
    private readonly Sentence sentence = new(mrs.Sentence ?? "");

    private readonly Spans spans = new(mrs);

    /// <summary>For each variable, the predications other than quantifiers that have it as their ARG0.</summary>
    private readonly ILookup<Variable?, Predication> introducers =
        mrs.Predications.Where(predication => !predication.IsQuantifier).ToLookup(predication => predication["ARG0"]);

    private readonly ILookup<Variable, Predication> labelled = mrs.Predications.ToLookup(member => member.Label);

    private readonly Predication[] conjunctions = [.. mrs.Predications.Where(Lemmas.IsConjunction)];

    /// <summary>A few words on one line. Two predications may have the same.</summary>
    public string Of(Predication predication)
    {
        if (predication.IsQuantifier) return Phrases.Shorten(NounPhrase(predication));
        bool isScopal = predication.Arguments.Any(argument => argument.Variable is { IsHandle: true });
        return Phrases.Shorten(isScopal ? Operator(predication) : Own(predication));
    }

    /// <summary>The words of several predications in the order of the sentence, as in "old owl".</summary>
    public string Of(IEnumerable<Predication> predications)
    {
        Predication[] all = [.. predications];
        // Those that span a whole construction, such as compound, would repeat the words of the others.
        var narrow = all.Where(outer => !all.Any(inner => Covers(outer, inner) && !Covers(inner, outer)));
        return Phrases.Shorten(Phrases.Join(InOrder(narrow).Select(Of).Distinct()));
    }

    /// <summary>Null if it has no words, like the subject of an imperative, which spans its clause.</summary>
    public CharacterSpan? SpanOf(Predication predication)
    {
        if (spans[predication] is not { } span || !sentence.Holds(span)) return null;
        return Lemmas.IsPronoun(predication) && predication["ARG0"]?.ValueOf("PT") == "zero" ? null : span;
    }

    private bool Covers(Predication outer, Predication inner) =>
        spans[outer] is { } wide && spans[inner] is { } narrow && wide.From <= narrow.From && narrow.To <= wide.To
        && SpanOf(outer) is not null && SpanOf(inner) is not null;

    /// <summary>By their spans, if all have one, and else as they are.</summary>
    private IEnumerable<Predication> InOrder(IEnumerable<Predication> predications) =>
        predications.All(member => SpanOf(member) is not null)
            ? predications.OrderBy(member => spans[member]!.Value.From)
            : predications;

    private string Own(Predication predication) =>
        SpanOf(predication) is { } span ? sentence[span] : Lemmas.Of(predication);

    /// <summary>Words that it shares do not name it: "can't" is "not" and "can", and subord spans a clause.</summary>
    private string Operator(Predication predication)
    {
        bool sharesWords = mrs.Predications.Any(other => other != predication && Covers(predication, other));
        return sharesWords ? Lemmas.Of(predication) : InLowerCase(Own(predication), predication);
    }

    /// <summary>The words from the determiner to the head noun, or only these two if that is too long.</summary>
    private string NounPhrase(Predication quantifier)
    {
        if (HeadOf(quantifier.BoundVariable) is not { } head) return InLowerCase(Own(quantifier), quantifier);
        if (SpanOf(head) is { } noun && (SpanOf(quantifier) is not null || Lemmas.IsCovert(quantifier)))
        {
            var start = SpanOf(quantifier) is { } span && !IsAtConjunction(span) ? span : noun;
            // A covert quantifier spans its whole phrase, with all that follows the noun.
            int end = Covers(quantifier, head) ? noun.To : Math.Max(start.To, noun.To);
            string phrase = sentence[new(Math.Min(start.From, noun.From), end)];
            if (Phrases.IsShort(phrase) && !Lemmas.IsConjunction(head)) return InLowerCase(phrase, quantifier);
        }

        if (DeterminerOf(quantifier, head) is not { } determiner) return Noun(head);
        string[] parts = [InLowerCase(WithDegree(determiner), quantifier), Noun(head)];
        bool nounIsFirst = InOrder([determiner, head]).First() == head;
        return Phrases.Join(nounIsFirst ? parts.Reverse() : parts);
    }

    /// <summary>"At most three" says something else than "three".</summary>
    private string WithDegree(Predication determiner)
    {
        if (determiner.IsQuantifier || determiner["ARG0"] is not { } amount) return Own(determiner);
        var degrees = labelled[determiner.Label].Where(other => other != determiner && other["ARG1"] == amount);
        return Phrases.Join(InOrder([.. degrees, determiner]).Select(Own).Distinct());
    }

    /// <summary>The ERG's quantifier of a second conjunct takes in the conjunction: "or voles".</summary>
    private bool IsAtConjunction(CharacterSpan span) =>
        conjunctions.Any(conjunction => spans[conjunction]?.From == span.From && spans[conjunction]?.To < span.To);

    private Predication? HeadOf(Variable? variable) => variable is null ? null : introducers[variable].FirstOrDefault();

    /// <summary>The quantifier if it is a word, and else a numeral or the like, as in "three owls", "many owls".</summary>
    private Predication? DeterminerOf(Predication quantifier, Predication head)
    {
        bool hasSpans = SpanOf(quantifier) is not null && SpanOf(head) is not null;
        bool isWord = hasSpans ? !Covers(quantifier, head) : !Lemmas.IsCovert(quantifier);
        if (isWord) return quantifier;
        var modifiers = labelled[head.Label].Where(other => other != head && other["ARG1"] == head["ARG0"]).ToList();
        bool StartsPhrase(Predication modifier) =>
            Covers(quantifier, modifier) && spans[modifier]?.From == spans[quantifier]?.From
            && spans[modifier]?.To <= spans[head]?.From;
        return modifiers.Find(Lemmas.IsAmount) ?? modifiers.Find(StartsPhrase);
    }

    /// <summary>The head's word. A conjunction has its conjuncts around it, and a gerund is its verb.</summary>
    private string Noun(Predication head)
    {
        if (Lemmas.IsConjunction(head))
        {
            var left = HeadOf(head["ARG1"] ?? head["L-INDEX"]);
            var right = HeadOf(head["ARG2"] ?? head["R-INDEX"]);
            if (left is not null && right is not null) return Coordination(left, head, right);
        }
        var verb = head["ARG1"] is { IsHandle: true } clause ? labelled[clause].FirstOrDefault() : null;
        return Own(verb ?? head);
    }

    private string Coordination(Predication left, Predication conjunction, Predication right)
    {
        bool isComma = !conjunction.Predicate.StartsWith('_');
        if (Lemmas.IsConjunction(right)) return Own(left) + ", …";
        return isComma ? $"{Own(left)}, {Own(right)}" : Phrases.Join([Own(left), Own(conjunction), Own(right)]);
    }

    /// <summary>Takes the capital from "Every" at the start of the sentence, but not from a name or a noun.</summary>
    private string InLowerCase(string words, Predication first)
    {
        bool isInitial = SpanOf(first) is { } span && sentence.StartsWith(span);
        bool isLemma = words.StartsWith(Lemmas.Of(first).Split(' ')[0], StringComparison.OrdinalIgnoreCase);
        bool isCapitalised = words.Length < 2 || !char.IsUpper(words[1]);
        if (words.Length == 0 || !isInitial || !isLemma || !isCapitalised || Lemmas.IsCovert(first)) return words;
        return char.ToLowerInvariant(words[0]) + words[1..];
    }
}
