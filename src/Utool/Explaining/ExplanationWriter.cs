using System.Text;
using Utool.Text;

namespace Utool.Explaining;

/// <summary>Writes an <see cref="Explanation"/> for people or for programs.</summary>
internal static class ExplanationWriter
{
    public static string Text(Explanation explanation)
    {
        var text = new StringBuilder();
        if (explanation.Problem is { } problem)
        {
            text.Append(
                explanation.RefusalCode == 0 ? "No reading. " : $"Refused with code {explanation.RefusalCode}: ");
            text.Append(problem)
                .Append(explanation.Conflict.Count == 0 || explanation.RefusalCode != 0 ? ".\n" : ":\n");
            foreach (var finding in explanation.Conflict) text.Append($"  {finding}\n");
            return text.ToString();
        }

        text.Append(explanation.Count.IsOne ? "1 reading.\n" : $"{explanation.Count} readings.\n");
        var names = explanation.Scopers.ToDictionary(scoper => scoper.Nodes[0], scoper => scoper.Text);
        if (explanation.Fixed.Count > 0) text.Append("Fixed:\n");
        foreach (var (upper, lower) in explanation.Fixed)
            text.Append($"  {names[upper]} always outscopes {names[lower]}\n");
        if (explanation.Open.Count > 0) text.Append("Open:\n");
        foreach (var (first, second) in explanation.Open)
        {
            text.Append(
                (
                    explanation.Possible.Contains(new(first, second)),
                    explanation.Possible.Contains(new(second, first))) switch
                {
                    (true, true) => $"  {names[first]} and {names[second]}: either can outscope the other\n",
                    (true, false) => $"  {names[first]} can outscope {names[second]}, but need not\n",
                    _ => $"  {names[second]} can outscope {names[first]}, but need not\n",
                });
        }
        return text.ToString();
    }

    public static string Json(Explanation explanation)
    {
        var json = new TextBuffer();
        json.Append("{\"status\":")
            .AppendJson(
                explanation.RefusalCode != 0 ? "refused"
                : explanation.Problem is null ? "ok"
                : "unsolvable");
        if (explanation.RefusalCode != 0) json.Append(",\"code\":").Append(explanation.RefusalCode);
        else json.Append(",\"count\":").AppendJson(explanation.Count.ToString());

        if (explanation.Problem is not null)
        {
            json.Append(",\"problem\":")
                .AppendJson(explanation.Problem)
                .Append(",\"conflict\":")
                .AppendJsonArray(explanation.Conflict, finding =>
                    json.Append("{\"kind\":")
                        .AppendJson(finding.Kind)
                        .Append(",\"text\":")
                        .AppendJson(finding.Text)
                        .Append(",\"nodes\":")
                        .AppendJsonArray(finding.Nodes)
                        .Append("}"));
            return json.Append("}").ToString();
        }

        json.Append(",\"scopers\":")
            .AppendJsonArray(explanation.Scopers, scoper =>
                json.Append("{\"node\":")
                    .AppendJson(scoper.Nodes[0])
                    .Append(",\"text\":")
                    .AppendJson(scoper.Text)
                    .Append("}"));
        json.Append(",\"fixed\":")
            .AppendJsonArray(explanation.Fixed, pair => json.AppendJsonArray([pair.First, pair.Second]));
        json.Append(",\"open\":")
            .AppendJsonArray(explanation.Open, pair => json.AppendJsonArray([pair.First, pair.Second]));
        ScopePair[] possible =
        [
            .. explanation
                .Open.SelectMany(pair => new ScopePair[] { pair, new(pair.Second, pair.First) })
                .Where(explanation.Possible.Contains),
        ];
        json.Append(",\"possible\":")
            .AppendJsonArray(possible, pair => json.AppendJsonArray([pair.First, pair.Second]));
        return json.Append("}").ToString();
    }
}
