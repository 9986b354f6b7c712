namespace Utool.Mrs.Findings;

/// <summary>A finding in the item of a corpus with this number, counted from 1.</summary>
internal readonly record struct Sighting(long Item, string Id, string? Sentence, int Size, Finding Finding);
