using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Reads MRS-JSON as PyDelphin writes it.</summary>
internal sealed class MrsJsonReader() : JsonItems("mrs-json", ".mrs.json", "\"relations\"")
{
    protected override MrsStructure ReadMrs(JsonTree item, SourceMap source)
    {
        var mrs = new MrsBuilder(source) { Span = ReadSpan(item), Surface = item["surface"]?.Text };
        var declared = item["variables"]?.Members ?? [];
        static bool IsVariable(JsonTree value) => MrsBuilder.IsVariableName(Encoding.UTF8.GetBytes(value.Text));
        Variable Read(JsonTree name) =>
            IsVariable(name) ? mrs.Variable(name.Text) : throw name.Error("expected a variable, such as \"h3\"");

        if (item["top"] is { } top) mrs.Top = Read(top);
        mrs.TopOffset = item["top"]?.Offset;
        if (item["index"] is { } index) mrs.Index = Read(index);
        foreach (var relation in item.Required("relations").Items)
        {
            var arguments = new List<Argument>();
            foreach (var (key, value) in relation["arguments"]?.Members ?? [])
            {
                string role = key.ToUpperInvariant();
                if (MrsBuilder.HasRole(arguments, role)) throw value.Error($"the role {role} stands twice");
                Argument argument = role != "CARG" && IsVariable(value) ? new(role, Read(value)) : new(role, null, value.Text);
                arguments.Add(argument with { Offset = value.Offset });
            }
            mrs.Predications.Add(
                new(
                    relation.Required("predicate").Text,
                    Read(relation.Required("label")),
                    [.. arguments],
                    ReadSpan(relation),
                    relation["surface"]?.Text)
                { Offset = relation.Offset, EndOffset = relation.EndOffset });
        }
        foreach (var constraint in (item["constraints"]?.Items ?? []).Concat(item["icons"]?.Items ?? []))
        {
            var relation = constraint.Required("relation");
            if (constraint["left"] is { } left)
            {
                mrs.IndividualConstraints.Add(new(Read(left), relation.Text, Read(constraint.Required("right"))));
                continue;
            }
            string known = MrsBuilder.HandleRelation(relation.Text)
                ?? throw relation.Error("expected \"qeq\" or \"geq\"");
            mrs.HandleConstraints.Add(new(Read(constraint.Required("high")), known, Read(constraint.Required("low"))) { Offset = constraint.Offset, EndOffset = constraint.EndOffset });
        }
        foreach (var (name, variable) in declared)
            MrsBuilder.AddProperties(mrs.Variable(name), ReadProperties(variable["properties"]));
        return mrs.Build();
    }
}
