using Utool.Logic.FirstOrder;
using Utool.Mrs.Words;
using Utool.Text;

namespace Utool.Logic.Tables;

/// <summary>Says which of a grammar's predicates are logical words, and what holds of them. Immutable.</summary>
/// <param name="entries">By normalised predicate. <c>*_x_deg</c> stands for all that end so.</param>
/// <param name="features">The tenses and aspects that tell events apart, in lower case.</param>
internal sealed class LogicTable(Dictionary<string, Entry> entries, ILookup<Meaning, string> features)
{
    private static readonly Lazy<LogicTable> Bundled =
        new(() => InputFile.LoadRules(Examples.Prefix + "erg-logic.table", TableReader.Parse));

    private readonly string[] endings =
        [.. entries.Keys.Where(key => key.StartsWith('*')).OrderByDescending(key => key.Length)];

    public static LogicTable Erg => Bundled.Value;

    public Entry this[Predication predication]
    {
        get
        {
            string predicate = Symbols.Normalise(predication.Predicate);
            if (entries.TryGetValue(predicate, out var entry)) return entry;
            string? ending = Array.Find(endings, key => predicate.AsSpan().EndsWith(key.AsSpan(1)));
            return ending is null ? default : entries[ending];
        }
    }

    /// <summary>The tense and aspects of an event, as in <c>past&amp;perf</c>. Null if it has no tense.</summary>
    public string? TenseOf(Predication predication)
    {
        if (predication["ARG0"] is not { } happening || happening.ValueOf("TENSE") is not { } tense) return null;
        if (!IsPresent(tense) && !features[Meaning.Tense].Contains(tense)) return null;
        var aspects = features[Meaning.Aspect].Where(aspect => happening.ValueOf(aspect) == "+");
        return string.Join('&', aspects.Prepend(tense).Select(Symbols.Escape));
    }

    public bool IsPresent(string tense) => features[Meaning.Present].Contains(tense);
}
