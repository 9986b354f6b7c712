using System.Text;
using System.Text.Json;
using Utool.Text;

namespace Utool.Explaining;

/// <summary>Writes an <see cref="Explanation"/> for people or for programs.</summary>
internal static class ExplanationWriter
{
    public static string Text(Explanation explanation) =>
        explanation.Problem is null ? ScopesInWords(explanation) : ProblemInWords(explanation);

    public static string Json(Explanation explanation)
    {
        var text = new TextBuffer();
        using (var json = JsonText.WriterInto(text))
        {
            json.WriteStartObject();
            if (explanation.RefusalCode != 0)
            {
                json.WriteString("status", "refused");
                json.WriteNumber("code", explanation.RefusalCode);
            }
            else
            {
                json.WriteString("status", explanation.Problem is null ? "ok" : "unsolvable");
                json.WriteString("count", explanation.Count.ToString());
            }
            if (explanation.Problem is null) WriteScopes(json, explanation);
            else WriteProblem(json, explanation);
            json.WriteEndObject();
        }
        return text.ToString();
    }

    private static string ProblemInWords(Explanation explanation)
    {
        bool isRefused = explanation.RefusalCode != 0;
        var text = new StringBuilder(isRefused ? $"Refused with code {explanation.RefusalCode}: " : "No reading. ");
        text.Append(explanation.Problem).Append(isRefused || explanation.Conflict.Count == 0 ? ".\n" : ":\n");
        foreach (var finding in explanation.Conflict) text.Append($"  {finding}\n");
        if (explanation.Cause is { } cause) text.Append($"{cause}.\n");
        return text.ToString();
    }

    private static string ScopesInWords(Explanation explanation)
    {
        var text = new StringBuilder(explanation.Count.IsOne ? "1 reading.\n" : $"{explanation.Count} readings.\n");
        var names = explanation.Names;
        if (explanation.Fixed.Count > 0) text.Append("Fixed:\n");
        foreach (var (upper, lower) in explanation.Fixed)
            text.Append($"  {names[upper]} always outscopes {names[lower]}\n");

        if (explanation.Open.Count > 0) text.Append("Open:\n");
        var possible = explanation.Possible.ToHashSet();
        foreach (var (first, second) in explanation.Open)
        {
            if (!possible.Contains(new(second, first)))
                text.Append($"  {names[first]} can outscope {names[second]}, but need not\n");
            else if (!possible.Contains(new(first, second)))
                text.Append($"  {names[second]} can outscope {names[first]}, but need not\n");
            else
                text.Append($"  {names[first]} and {names[second]}: either can outscope the other\n");
        }

        if (explanation.Indifferent.Count > 0) text.Append("Makes no difference:\n");
        foreach (var (first, second) in explanation.Indifferent)
            text.Append($"  the order of {names[first]} and {names[second]}\n");
        return text.ToString();
    }

    private static void WriteProblem(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteString("problem", explanation.Problem);
        json.WriteStartArray("conflict");
        foreach (var finding in explanation.Conflict)
        {
            json.WriteStartObject();
            finding.WriteSubject(json);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        if (explanation.Cause is { } cause) json.WriteString("cause", cause);
    }

    private static void WriteScopes(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteStartArray("scopers");
        foreach (var scoper in explanation.Scopers)
        {
            json.WriteStartObject();
            json.WriteString("node", scoper.Nodes[0]);
            json.WriteString("text", scoper.Text);
            json.WriteString("words", scoper.Words);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        WritePairs(json, "fixed", explanation.Fixed);
        WritePairs(json, "open", explanation.Open);
        WritePairs(json, "possible", explanation.Possible);
        WritePairs(json, "indifferent", explanation.Indifferent);
    }

    private static void WritePairs(Utf8JsonWriter json, string key, IReadOnlyList<ScopePair> pairs)
    {
        json.WriteStartArray(key);
        foreach (var (first, second) in pairs)
        {
            json.WriteStartArray();
            json.WriteStringValue(first);
            json.WriteStringValue(second);
            json.WriteEndArray();
        }
        json.WriteEndArray();
    }
}
