using Utool.Reduction;

namespace Utool;

/// <summary>Which readings of a USR a request is about.</summary>
public sealed record Query
{
    /// <summary>All readings, unreduced.</summary>
    public static Query All { get; } = new();

    /// <summary>Whether to take graphs that are not weakly normal, or not compactifiable.</summary>
    public bool General { get; init; }

    /// <summary>Keeps one of each class of equivalent readings.</summary>
    public Equivalences? Equivalences { get; init; }

    /// <summary>Keeps the weakest readings.</summary>
    public RewriteRules? Rules { get; init; }

    /// <summary>Which of those that are left to take.</summary>
    public Selection Selection { get; init; } = Selection.All;

    /// <summary>Applies the equivalences and the rules.</summary>
    public Readings Reduce(Readings readings)
    {
        if (Equivalences is not null) readings = readings.Eliminate(Equivalences);
        return Rules is null ? readings : readings.Weakest(Rules);
    }

    /// <summary>A line for each file that is empty, and so can do nothing for any USR.</summary>
    public IReadOnlyList<string> Warnings()
    {
        List<string> warnings = [];
        if (Equivalences is { Rules.Count: 0 })
            warnings.Add("the equivalence file holds no equivalence, so all readings are kept");
        if (Rules is { Rules.Count: 0 }) warnings.Add("the rule file holds no rewrite rule, so all readings are kept");
        return warnings;
    }

    /// <summary>
    /// A line for each file that does nothing for this USR, which mostly means that it is for another grammar.
    /// </summary>
    public IReadOnlyList<string> Notes(Usr usr)
    {
        List<string> notes = [];
        if (Equivalences is null && Rules is null) return notes;
        var labels = new NodeLabels(usr.Skeleton, usr.Mrs);
        if (Equivalences is not null && !labels.HasAny(Equivalences.Labels))
            notes.Add("no label of the equivalence file occurs in the graph");
        if (Rules is not null && !labels.HasAny(Rules.Labels))
            notes.Add("no label of the rule file's rules occurs in the graph");
        return notes;
    }
}
