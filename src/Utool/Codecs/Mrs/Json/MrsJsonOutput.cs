using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Writes MRS-JSON: readings as a list, with one MRS to a line.</summary>
internal sealed class MrsJsonOutput() : OutputCodec("mrs-json", [".mrs.json"])
{
    public override Framing Framing => new() { Open = "[", Separator = ",\n", Close = "]" };

    internal override bool WritesNonNets => true;

    public static void WritePredication(Predication predication, TextBuffer json, Action<Variable> writeName)
    {
        json.Append("{\"label\":");
        writeName(predication.Label);
        json.Append(",\"predicate\":")
            .AppendJson(predication.Predicate)
            .AppendList(
                ",\"arguments\":{",
                predication.Arguments,
                ",",
                argument =>
        {
            json.AppendJson(argument.Role).Append(":");
            if (argument.Variable is null) json.AppendJson(argument.Constant!);
            else writeName(argument.Variable);
        }, "}");
        WritePlace(predication.Span, predication.Surface, json);
        json.Append("}");
    }

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new ResolvedMrsWriter(usr, this, Write, name => new TextBuffer().AppendJson(name).ToString());

    private static void WritePlace(CharacterSpan? span, string? surface, TextBuffer json)
    {
        if (span is var (from, to)) json.Append($",\"lnk\":{{\"from\":{from},\"to\":{to}}}");
        if (surface is not null) json.Append(",\"surface\":").AppendJson(surface);
    }

    private static void Write(MrsStructure mrs, TextBuffer json, Action<Variable> writeName)
    {
        void WriteMember(string before, Variable? variable, string after)
        {
            if (variable is null) return;
            json.Append(before);
            writeName(variable);
            json.Append(after);
        }

        json.Append("{");
        WriteMember("\"top\":", mrs.Top, ",");
        WriteMember("\"index\":", mrs.Index, ",");
        json.Append("\"relations\":")
            .AppendJsonArray(mrs.Predications, predication => WritePredication(predication, json, writeName));
        json.Append(",\"constraints\":").AppendJsonArray(mrs.HandleConstraints, constraint =>
        {
            json.Append("{\"relation\":").AppendJson(constraint.Relation);
            WriteMember(",\"high\":", constraint.High, "");
            WriteMember(",\"low\":", constraint.Low, "}");
        });
        if (mrs.IndividualConstraints.Length > 0)
        {
            json.Append(",\"icons\":").AppendJsonArray(mrs.IndividualConstraints, constraint =>
            {
                json.Append("{\"relation\":").AppendJson(constraint.Relation);
                WriteMember(",\"left\":", constraint.Left, "");
                WriteMember(",\"right\":", constraint.Right, "}");
            });
        }
        json.AppendList(
            ",\"variables\":{",
            mrs.Variables.OrderBy(variable => variable.Name, StringComparer.Ordinal),
            ",",
            variable =>
        {
            json.AppendJson(variable.Name).Append(":{\"type\":").AppendJson(variable.Sort);
            if (variable.Properties.Length > 0)
            {
                json.AppendList(
                    ",\"properties\":{",
                    variable.Properties,
                    ",",
                    property => json.AppendJson(property.Name).Append(":").AppendJson(property.Value),
                    "}");
            }
            json.Append("}");
        }, "}");
        WritePlace(mrs.Span, mrs.Surface, json);
        json.Append("}");
    }
}
