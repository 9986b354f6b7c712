using System.Text.Json.Serialization;

namespace Utool.Workbench;

/// <summary>A USR and all that was chosen for it, or a corpus, which may have one of its USRs open.</summary>
internal sealed record Tab
{
    public string Id { get; set; } = "";

    public long Version { get; set; }

    public string Name { get; set; } = "";

    public string Text { get; set; } = "";

    /// <summary>Whether the text has changes that are not saved.</summary>
    public bool Edited { get; set; }

    /// <summary>The text as it was, while it is shown with a predication to a line.</summary>
    public string? Unformatted { get; set; }

    public string? Sentence { get; set; }

    /// <summary>Null to go by the content.</summary>
    public string? Codec { get; set; }

    public string? Options { get; set; }

    public bool Repair { get; set; }

    public bool General { get; set; }

    public Step[] Steps { get; set; } = [];

    public RuleFile? Equivalences { get; set; }

    public RuleFile? Rules { get; set; }

    /// <summary>Null while the graph is shown.</summary>
    public Position? Reading { get; set; }

    /// <summary>The item of the corpus that the text is. Null while the table is shown.</summary>
    public OpenItem? Item { get; set; }

    public bool IsList => Corpus is not null;

    [JsonIgnore]
    public IReadOnlyList<CorpusItem>? Corpus { get; set; }

    /// <summary>The steps that are no deleted splits.</summary>
    public ScopePair[] Choices() =>
        [.. Steps.Where(step => step.Split is null).Select(step => new ScopePair(step.Upper ?? "", step.Lower ?? ""))];
}

/// <summary>One fragment outscopes another, or a split of the chart is deleted.</summary>
internal sealed record Step(string Text, string? Upper = null, string? Lower = null, string? Split = null);

internal sealed record RuleFile(string Name, string Text);

/// <summary>A reading's number from 1, in the fixed order or with the best first.</summary>
internal sealed record Position(string Number, bool Ranked);

internal sealed record OpenItem(int Index, string Id);
