using System.Text;
using Utool.Text;

namespace Utool;

/// <summary>All that is wrong with a USR, as <c>utool check</c> lists it.</summary>
public sealed class Diagnosis
{
    internal Diagnosis(IReadOnlyList<Finding> findings, int size)
    {
        Findings = findings;
        Size = size;
    }

    /// <summary>In the order of the input. A USR that has no reading has at least one.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The number of predications or nodes, by which a summary picks its examples.</summary>
    internal int Size { get; }

    /// <summary>The findings for people, each with its place and its repair.</summary>
    public override string ToString()
    {
        if (Findings.Count == 0) return "No findings.\n";
        var text = new StringBuilder();
        foreach (var finding in Findings)
        {
            if (finding.Line > 0) text.Append($"{finding.Line}:{finding.Column}: ");
            text.Append($"{finding.Kind}: {finding.Text}\n");
            if (RemedyInWords(finding) is { } remedy) text.Append($"  {remedy}\n");
        }
        return text.ToString();
    }

    /// <summary>The findings for programs, as <c>utool check --json</c> prints them.</summary>
    public string ToJson()
    {
        var text = new TextBuffer();
        using (var json = JsonText.WriterInto(text))
        {
            json.WriteStartObject();
            json.WriteStartArray("findings"u8);
            foreach (var finding in Findings) finding.WriteTo(json);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return text.ToString();
    }

    private static string? RemedyInWords(Finding finding) => finding.Remedy switch
    {
        Remedy.None => "No repair mends this.",
        Remedy.NotNeeded => "This needs no repair.",
        Remedy.Always => $"By default, {finding.Repair}.",
        _ => finding.Repair is null ? null : $"With --repair, {finding.Repair}.",
    };
}
