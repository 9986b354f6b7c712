namespace Utool.Tests;

/// <summary>
/// Parses a little English about owls into the MRS that the ERG would write. Verbs are not inflected, a word such as
/// "at-most" has a hyphen, and a determiner may be given as its predicate. Phrases attach as low as they can.
/// <code>
/// Sentence := if Sentence then Sentence | there-is Phrase | Phrase Predicate
/// Phrase := Degree? (Name | it | Determiner? Amount? (of Phrase | Adjective* Noun (in Phrase | that Predicate)?))
///         | either Phrase or Phrase | together Phrase and Phrase | none Phrase nor Phrase
/// Predicate := Operator Predicate | believe Sentence | is Phrase | is Degree? Adjective
///            | (did | will)? Verb Phrase? loudly? ((or | and) Predicate)?
/// </code>
/// </summary>
internal sealed class Owlish
{
    private static readonly Dictionary<string, string> Determiners = Lexicon(
        "a _a_q", "an _a_q", "some _some_q", "every _every_q", "all _all_q", "no _no_q", "the _the_q", "most _most_q",
        "both _both_q", "neither _neither_q", "any _any_q", "those _those_q_dem", "another _another_q");

    private static readonly Dictionary<string, string> Amounts =
        Lexicon("few little-few_a", "many much-many_a", "several _several_a_1", "a-few _a+few_a_1");

    private static readonly Dictionary<string, string> Degrees = Lexicon(
        "at-most _at+most_x_deg", "at-least _at+least_x_deg", "exactly _exactly_x_deg", "more-than _more+than_x_deg",
        "fewer-than _fewer+than_x_deg", "almost _almost_x_deg", "very _very_x_deg", "not- _not_x_deg");

    private static readonly Dictionary<string, string> Operators =
        Lexicon("not neg", "can _can_v_modal", "probably _probable_a_1", "also _also_a_1");

    private static readonly string[] Adjectives = ["old", "grey", "former"];
    private static readonly string[] Nouns = ["owl", "vole", "wood", "bird", "moth"];

    private readonly Queue<string> words;
    private readonly List<string> predications = [], qeqs = [];
    private int variables;

    private Owlish(string sentence) => words = new(sentence.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private string Next => words.TryPeek(out string? word) ? word : "";

    public static Usr Parse(string sentence) => Usr.Parse(ToMrs(sentence));

    /// <summary>A question mark makes it a question, and an exclamation mark a command.</summary>
    public static string ToMrs(string sentence)
    {
        var parser = new Owlish(sentence.TrimEnd('?', '!'));
        string top = parser.Over(parser.Sentence());
        Assert.Empty(parser.words);
        string force = sentence[^1] switch { '?' => "ques", '!' => "comm", _ => "prop" };
        return $"[ TOP: {top} INDEX: e0 [ e SF: {force} ] RELS: < {string.Join(' ', parser.predications)} >"
            + $" HCONS: < {string.Join(' ', parser.qeqs)} > ]";
    }

    private static Dictionary<string, string> Lexicon(params string[] entries) =>
        entries.Select(entry => entry.Split(' ')).ToDictionary(pair => pair[0], pair => pair[1]);

    private bool Accept(string word) => Next == word && words.TryDequeue(out _);

    private string? Accept(Dictionary<string, string> lexicon) =>
        lexicon.ContainsKey(Next) ? lexicon[words.Dequeue()] : null;

    private string Fresh(char sort) => $"{sort}{++variables}";

    /// <summary>A new hole that is qeq to the label.</summary>
    private string Over(string label)
    {
        string hole = Fresh('h');
        qeqs.Add($"{hole} qeq {label}");
        return hole;
    }

    /// <summary>Adds a predication, and returns its event.</summary>
    private string Add(string predicate, string label, params string[] arguments) => Add(predicate, label, null, arguments);

    private string Add(string predicate, string label, string? tense, string[] arguments)
    {
        string happening = Fresh('e');
        string roles = string.Concat(
            arguments.Select((value, i) => value[0] == '"' ? $" CARG: {value}" : $" ARG{i + 1}: {value}"));
        predications.Add($"[ {predicate} LBL: {label} ARG0: {happening} [ e TENSE: {tense ?? "untensed"} ]{roles} ]");
        return happening;
    }

    /// <returns>Its label.</returns>
    private string Sentence()
    {
        string label = Fresh('h');
        if (Accept("if"))
        {
            string condition = Sentence();
            Assert.True(Accept("then"));
            Add("_if_x_then", label, Over(Sentence()), Over(condition));
        }
        else if (Accept("there-is"))
        {
            Add("_be_v_there", label, Phrase());
        }
        else
        {
            Predicate(Phrase(), label);
        }
        return label;
    }

    /// <returns>Its event.</returns>
    private string Predicate(string subject, string label)
    {
        if (Operators.ContainsKey(Next))
        {
            // Its place among the predications is its place in the sentence.
            string below = Fresh('h'), scopal = Add(Accept(Operators)!, label, Over(below));
            Predicate(subject, below);
            return scopal;
        }
        if (Accept("believe"))
        {
            string hole = Fresh('h'), belief = Add("_believe_v_1", label, subject, hole);
            qeqs.Add($"{hole} qeq {Sentence()}");
            return belief;
        }
        if (Accept("is"))
        {
            return StartsPhrase() ? Add("_be_v_id", label, subject, Phrase()) : Adjective(subject, label, "pres");
        }

        string tense = Accept("did") ? "past" : Accept("will") ? "fut" : "pres";
        string verb = words.Dequeue();
        string happening = Add($"_{verb}_v_1", label, tense, verb is "see" or "need" ? [subject, Phrase()] : [subject]);
        if (Accept("loudly")) Add("_loud_a_1", label, happening);
        return Next is "or" or "and" ? Add($"_{words.Dequeue()}_c", label, happening, Predicate(subject, label)) : happening;
    }

    private bool StartsPhrase() => Determiners.ContainsKey(Next) || char.IsUpper(Next[0]);

    private string Adjective(string subject, string label, string? tense)
    {
        string? degree = Accept(Degrees);
        string state = Add($"_{words.Dequeue()}_a_1", label, tense, [subject]);
        if (degree is not null) Add(degree, label, state);
        return state;
    }

    /// <returns>Its variable.</returns>
    private string Phrase()
    {
        string x = Fresh('x'), label = Fresh('h'), noun = Fresh('h');
        int place = predications.Count;
        string? degree = Accept(Degrees);
        string quantifier = Accept(Determiners) ?? (Next.Contains("_q") ? words.Dequeue() : "udef_q");
        bool isPlural = false;

        if (Accept(Amounts) is { } amount) Modify(Add(amount, noun, x));
        else if (char.IsDigit(Next[0])) Modify(Add("card", noun, x, $"\"{words.Dequeue()}\""));
        if (degree is not null) Add(degree, label, Fresh('u'));

        if (char.IsUpper(Next[0]))
        {
            quantifier = quantifier == "udef_q" ? "proper_q" : quantifier;
            Head("named", $"CARG: \"{words.Dequeue()}\"");
        }
        else if (Accept("it"))
        {
            quantifier = "pronoun_q";
            Head("pron");
        }
        else if (Accept("either") || Accept("together") || Accept("none"))
        {
            string first = Phrase();
            Head($"_{words.Dequeue()}_c", $"ARG1: {first} ARG2: {Phrase()}");
        }
        else if (Accept("of"))
        {
            Head("part_of", $"ARG1: {Phrase()}");
        }
        else
        {
            while (Adjectives.Contains(Next)) Adjective(x, noun, null);
            isPlural = Next.EndsWith('s');
            Assert.Contains(Next.TrimEnd('s'), Nouns);
            Head($"_{words.Dequeue().TrimEnd('s')}_n_1");
            if (Accept("in")) Add("_in_p_loc", noun, x, Phrase());
            else if (Accept("that")) Predicate(x, noun);
        }
        string number = isPlural ? "pl" : "sg";
        predications.Insert(
            place, $"[ {quantifier} LBL: {label} ARG0: {x} [ x NUM: {number} ] RSTR: {Over(noun)} BODY: {Fresh('h')} ]");
        return x;

        void Head(string predicate, string roles = "") => predications.Add($"[ {predicate} LBL: {noun} ARG0: {x} {roles} ]");

        void Modify(string quantity)
        {
            if (degree is not null) Add(degree, noun, quantity);
            degree = null;
        }
    }
}
