using Utool.Logic.FirstOrder;

namespace Utool.Logic.Tables;

/// <summary>Reads lines such as <c>relation body-up conservative: _most_q // why</c>.</summary>
internal sealed class TableReader
{
    private const Laws OfRelations = ~(Laws.Veridical | Laws.Marked);

    private readonly Dictionary<string, Entry> entries = [];
    private readonly Dictionary<string, int> lineOf = [];
    private readonly List<(Meaning Kind, string Name)> features = [];
    private int lineNumber;

    /// <exception cref="UtoolException">With the line, the column and the cause.</exception>
    public static LogicTable Parse(string text)
    {
        var reader = new TableReader();
        foreach (string line in text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n')) reader.ReadLine(line);
        return new(reader.entries, reader.features.ToLookup(feature => feature.Kind, feature => feature.Name));
    }

    private static Laws AllowedWith(Meaning meaning) => meaning switch
    {
        Meaning.Relation or Meaning.Portion or Meaning.Polar => OfRelations,
        Meaning.Operator => Laws.BodyUp | Laws.BodyDown | Laws.Veridical,
        Meaning.Existential or Meaning.Definite => Laws.Marked,
        _ => Laws.None,
    };

    /// <summary>AtLeast is "at-least".</summary>
    private static string Spell<T>(T value)
        where T : Enum =>
        string.Concat(value.ToString().Select(c => char.IsUpper(c) ? $"-{char.ToLowerInvariant(c)}" : $"{c}"))[1..];

    /// <summary>The words between two places of a line, up to a comment.</summary>
    private static List<Word> Words(string line, int start, int end)
    {
        List<Word> words = [];
        while (start < end)
        {
            int stop = start;
            while (stop < end && !char.IsWhiteSpace(line[stop])) stop++;
            if (line.AsSpan(start).StartsWith("//")) break;
            if (stop > start) words.Add(new(line[start..stop], start + 1));
            start = stop + 1;
        }
        return words;
    }

    private void ReadLine(string line)
    {
        lineNumber++;
        var all = Words(line, 0, line.Length);
        if (all.Count == 0) return;
        if (!all.Exists(word => word.Text.Contains(':')))
        {
            throw Error(all[0], "expected a meaning, a colon and predicates, as in 'universal: _every_q'");
        }

        int colon = line.IndexOf(':');
        var entry = ReadEntry(Words(line, 0, colon), new(":", colon + 1));
        var predicates = Words(line, colon + 1, line.Length);
        if (predicates.Count == 0) throw Error(new(":", colon + 1), "expected predicates after the colon");
        foreach (var predicate in predicates) Add(predicate, entry);
    }

    private Entry ReadEntry(List<Word> words, Word colon)
    {
        if (words.Count == 0) throw Error(colon, "expected a meaning before the colon");
        var meaning = Choose(words[0], Enum.GetValues<Meaning>()[1..], "meaning");
        Laws[] allowed = [.. Enum.GetValues<Laws>().Where(law => (law & AllowedWith(meaning)) != 0)];
        var laws = Laws.None;
        foreach (var word in words.Skip(1))
        {
            laws |= Choose(word, allowed, $"law of {Spell(meaning)}");
            if (laws.HasFlag(Laws.BodyUp | Laws.BodyDown) || laws.HasFlag(Laws.RestrictionUp | Laws.RestrictionDown))
            {
                throw Error(word, "an argument cannot go both up and down");
            }
        }
        return new(meaning, laws);
    }

    private T Choose<T>(Word word, T[] choices, string what)
        where T : Enum
    {
        int index = Array.FindIndex(choices, choice => Spell(choice).Equals(word.Text, StringComparison.OrdinalIgnoreCase));
        if (index >= 0) return choices[index];
        string known = choices.Length == 0 ? "none" : string.Join(", ", choices.Select(Spell));
        throw Error(word, $"'{word.Text}' is no {what}; there are {known}");
    }

    private void Add(Word word, Entry entry)
    {
        // Grammars put some predicates in quotes, and people put commas in lists.
        string predicate = Symbols.Normalise(word.Text.TrimEnd(',').Trim('"'));
        if (predicate.Length == 0) return;
        if (entry.Meaning is Meaning.Tense or Meaning.Present or Meaning.Aspect)
        {
            features.Add((entry.Meaning, predicate));
            return;
        }
        if (predicate.LastIndexOf('*') > 0) throw Error(word, "a * can only stand at the start of a predicate");
        if (!entries.TryAdd(predicate, entry))
        {
            throw Error(word, $"{predicate} has a meaning already, from line {lineOf[predicate]}");
        }
        lineOf[predicate] = lineNumber;
    }

    private UtoolException Error(Word word, string reason) => new(ErrorCodes.BadRules, reason, lineNumber, word.Column);

    private readonly record struct Word(string Text, int Column);
}
