using System.Text;
using Utool.Mrs.Findings;

namespace Utool;

/// <summary>
/// The findings of a corpus, grouped by kind and by the predicates involved, so that many failures show their few
/// causes. One thread at a time may use it.
/// </summary>
public sealed class FindingSummary
{
    private const int GroupsShown = 5;

    // Beyond this, predicates no longer make new groups, so that memory does not grow with the corpus.
    private const int MostGroups = 10_000;

    private readonly Dictionary<string, FindingGroup> kinds = [];
    private readonly Dictionary<string, FindingGroup> groups = [];
    private long items;
    private long faultyItems;

    /// <summary>By kind, and then by predicates; of each, the most frequent first.</summary>
    public IReadOnlyList<FindingGroup> Groups => [.. ByFrequency(kinds.Values).SelectMany(GroupsOf)];

    /// <summary>Counts one item of the corpus, whether it has findings or not.</summary>
    /// <param name="id">What the item is called, should it become an example.</param>
    /// <param name="sentence">Its text, if that is known.</param>
    /// <param name="diagnosis">Its findings.</param>
    public void Add(string id, string? sentence, Diagnosis diagnosis)
    {
        items++;
        if (diagnosis.Findings.Count > 0) faultyItems++;
        foreach (var finding in diagnosis.Findings)
        {
            var sighting = new Sighting(items, id, sentence, diagnosis.Size, finding);
            Count(kinds, finding.Kind, sighting);
            string key = $"{finding.Kind} {string.Join(' ', finding.Predicates.Select(WordClasses.Generalise))}";
            Count(groups, groups.Count < MostGroups || groups.ContainsKey(key) ? key : finding.Kind, sighting);
        }
    }

    /// <summary>Each kind with its most frequent groups and their examples, as <c>batch --check</c> ends.</summary>
    public override string ToString()
    {
        var text = new StringBuilder($"{faultyItems} of {Items(items)} with findings.\n");
        foreach (var kind in ByFrequency(kinds.Values))
        {
            text.Append($"{kind.Kind}: {Items(kind.Items)}\n");
            var all = GroupsOf(kind).ToList();
            foreach (var group in all.Take(GroupsShown))
            {
                string predicates = group.Predicates.Count > 0 ? $"{string.Join(" + ", group.Predicates)}, " : "";
                string sentence = group.ExampleSentence is { } known ? $": {known.ReplaceLineEndings(" ")}" : "";
                text.Append($"{group.Items,7}  {predicates}as in item {group.ExampleId}{sentence}\n");
                text.Append($"         {group.Example}\n");
            }
            if (all.Count > GroupsShown) text.Append($"         and {all.Count - GroupsShown} more\n");
        }
        return text.ToString();
    }

    private static string Items(long count) => count == 1 ? "1 item" : $"{count} items";

    private static void Count(Dictionary<string, FindingGroup> table, string key, Sighting sighting)
    {
        if (table.TryGetValue(key, out var group)) group.Add(sighting);
        else table[key] = new(sighting);
    }

    private static IEnumerable<FindingGroup> ByFrequency(IEnumerable<FindingGroup> all) =>
        all.OrderByDescending(group => group.Items);

    private IEnumerable<FindingGroup> GroupsOf(FindingGroup kind) =>
        ByFrequency(groups.Values.Where(group => group.Kind == kind.Kind));
}
