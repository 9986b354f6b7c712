using System.Text.Json;

namespace Utool;

/// <summary>How a fault is mended.</summary>
public enum Remedy
{
    /// <summary>Nothing mends it.</summary>
    None,

    /// <summary>It does not keep the MRS from having readings, so it is left as it is.</summary>
    NotNeeded,

    /// <summary>It is mended under <c>normalisation=exact</c> without being asked for.</summary>
    Always,

    /// <summary>The repair is a guess, and needs <see cref="ReadOptions.Repair"/>.</summary>
    OnRequest,
}

/// <summary>
/// A fault that a <see cref="Diagnosis"/> lists, or a constraint or part of a USR that an <see cref="Explanation"/>
/// points at.
/// </summary>
public sealed class Finding
{
    internal Finding(string kind, string text, params string[] nodes)
    {
        Kind = kind;
        Text = text;
        Nodes = nodes;
    }

    /// <summary>
    /// In a diagnosis, the kind of fault, such as <c>floating-label</c>; the manual lists them all. In an explanation,
    /// <c>dominance</c>, <c>qeq</c>, <c>binding</c>, <c>top</c>, <c>argument</c>, <c>hole</c> or <c>fragment</c>.
    /// </summary>
    public string Kind { get; }

    /// <summary>What it says, in the input's own terms: predicates, handles or DMRS nodes, and spans.</summary>
    public string Text { get; }

    /// <summary>
    /// The nodes, handles or variables involved; for a constraint, the upper one and then the lower one.
    /// </summary>
    public IReadOnlyList<string> Nodes { get; }

    /// <summary>For one of <see cref="Explanation.Scopers"/>, its words, such as "every owl"; otherwise null.</summary>
    public string? Words { get; internal init; }

    /// <summary>The predicates that a fault comes from.</summary>
    public IReadOnlyList<string> Predicates { get; internal init; } = [];

    /// <summary>The line of the input where a fault stands, counted from 1, or 0 if it has no place.</summary>
    public int Line => Place?.Line ?? 0;

    /// <summary>The column in that line, counted from 1.</summary>
    public int Column => Place?.Column ?? 0;

    /// <summary>Whether and when a fault is mended.</summary>
    public Remedy Remedy { get; internal init; }

    /// <summary>What its repair does, such as "it is conjoined with h1 (_hoot_v_1)", or null.</summary>
    public string? Repair { get; internal init; }

    internal SourcePlace? Place { get; init; }

    /// <summary>What the user is told when the repair is made. Null if there is none.</summary>
    internal string? Warning
    {
        get => field ?? (Repair is null ? null : $"{Text}, so {Repair}");
        init;
    }

    /// <summary>Writes a fault as one JSON object, as <c>utool check --json</c> does.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteSubject(json);
        WriteStrings(json, "predicates"u8, Predicates);
        if (Place is { } place)
        {
            json.WriteNumber("line"u8, place.Line);
            json.WriteNumber("column"u8, place.Column);
        }
        json.WriteString("remedy"u8, Remedy switch
        {
            Remedy.NotNeeded => "not-needed"u8,
            Remedy.Always => "always"u8,
            Remedy.OnRequest => "on-request"u8,
            _ => "none"u8,
        });
        if (Repair is not null) json.WriteString("repair"u8, Repair);
        json.WriteEndObject();
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>The keys that faults and the parts of an explanation have in common.</summary>
    internal void WriteSubject(Utf8JsonWriter json)
    {
        json.WriteString("kind"u8, Kind);
        json.WriteString("text"u8, Text);
        WriteStrings(json, "nodes"u8, Nodes);
    }

    private static void WriteStrings(Utf8JsonWriter json, ReadOnlySpan<byte> key, IReadOnlyList<string> values)
    {
        json.WriteStartArray(key);
        foreach (string value in values) json.WriteStringValue(value);
        json.WriteEndArray();
    }
}
