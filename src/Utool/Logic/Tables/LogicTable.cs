using Utool.Logic.FirstOrder;
using Utool.Text;

namespace Utool.Logic.Tables;

/// <summary>Says which of a grammar's predicates are logical words, and what holds of them. Immutable.</summary>
/// <param name="entries">By normalised predicate. <c>*_x_deg</c> stands for all that end so.</param>
/// <param name="tenses">The values of TENSE that tell events apart.</param>
internal sealed class LogicTable(Dictionary<string, Entry> entries, HashSet<string> tenses)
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

    public bool IsTense(string value) => tenses.Contains(value);
}
