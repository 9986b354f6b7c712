using Utool.Mrs.Findings;

namespace Utool;

/// <summary>The findings of one kind that involve the same predicates, or words of the same class.</summary>
public sealed class FindingGroup
{
    private readonly string[] predicates;
    private Sighting shortest;
    private long lastItem;

    internal FindingGroup(Sighting first)
    {
        predicates = [.. first.Finding.Predicates];
        shortest = first;
        Add(first);
    }

    /// <summary>The <see cref="Finding.Kind"/> of them all.</summary>
    public string Kind => Example.Kind;

    /// <summary>The predicates involved. Where the words differ, their class stands for them: <c>_*_v</c>.</summary>
    public IReadOnlyList<string> Predicates => predicates;

    /// <summary>The number of items that have such a finding.</summary>
    public long Items { get; private set; }

    /// <summary>The finding in the item with the fewest predications.</summary>
    public Finding Example => shortest.Finding;

    /// <summary>The id of that item.</summary>
    public string ExampleId => shortest.Id;

    /// <summary>Its sentence, if that is known.</summary>
    public string? ExampleSentence => shortest.Sentence;

    internal void Add(Sighting sighting)
    {
        if (sighting.Item != lastItem) Items++;
        lastItem = sighting.Item;
        if (sighting.Size < shortest.Size) shortest = sighting;

        var others = sighting.Finding.Predicates;
        for (int i = 0; i < Math.Min(predicates.Length, others.Count); i++)
        {
            if (predicates[i] != others[i]) predicates[i] = WordClasses.Generalise(predicates[i]);
        }
    }
}
