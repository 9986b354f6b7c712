using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Reads MRS-JSON as the MRS RFC and PyDelphin have it.</summary>
internal sealed class MrsJsonReader() : JsonItems("mrs-json", ".mrs.json", "\"relations\"")
{
    protected override MrsStructure ReadMrs(JsonTree item, SourceMap source)
    {
        var mrs = new MrsBuilder(source)
        {
            Span = JsonLnk.ReadSpan(item, out var lnk),
            Lnk = lnk,
            Surface = item["surface"]?.Text,
            Identifier = item["identifier"]?.Text,
        };
        if (item["top"] is { } top) mrs.SetTop(ReadVariable(top, mrs), top.Offset);
        if (item["index"] is { } index) mrs.Index = ReadVariable(index, mrs);
        foreach (var relation in item.Required("relations").Items) mrs.Predications.Add(ReadPredication(relation, mrs));
        foreach (var constraint in item["constraints"]?.Items ?? []) AddConstraint(constraint, mrs);
        // Utool 1.0 wrote ICONS under their own key. A writer who does so with HCONS must not lose them unawares.
        foreach (var constraint in item["hcons"]?.Items ?? []) AddConstraint(constraint, mrs);
        foreach (var constraint in item["icons"]?.Items ?? []) AddConstraint(constraint, mrs);
        foreach (var (name, variable) in item["variables"]?.Members ?? [])
        {
            var members = variable["properties"]?.Members ?? [];
            var properties = members.Select(member => new VariableProperty(member.Key.ToUpperInvariant(), member.Value.Text));
            MrsBuilder.AddProperties(mrs.Variable(name), [.. properties]);
        }
        return mrs.Build();
    }

    private static bool IsVariable(JsonTree value) => MrsBuilder.IsVariableName(Encoding.UTF8.GetBytes(value.Name));

    private static Variable ReadVariable(JsonTree name, MrsBuilder mrs) =>
        IsVariable(name) ? mrs.Variable(name.Name) : throw name.Error("expected a variable, such as \"h3\"");

    private static Predication ReadPredication(JsonTree relation, MrsBuilder mrs)
    {
        var arguments = new List<Argument>();
        foreach (var (key, value) in relation["arguments"]?.Members ?? [])
        {
            string role = key.ToUpperInvariant();
            if (MrsBuilder.HasRole(arguments, role)) throw value.Error($"the role {role} stands twice");
            bool isConstant = role == "CARG" || !IsVariable(value);
            Argument argument = isConstant ? new(role, null, value.Text) : new(role, ReadVariable(value, mrs));
            arguments.Add(argument with { Offset = value.Offset });
        }
        string predicate = ReadPredicate(relation);
        var label = ReadVariable(relation.Required("label"), mrs);
        return new(predicate, label, [.. arguments], JsonLnk.ReadSpan(relation, out var lnk), relation["surface"]?.Text)
        {
            Lnk = lnk,
            Base = relation["base"]?.Text,
            Offset = relation.Offset,
            EndOffset = relation.EndOffset,
        };
    }

    private static void AddConstraint(JsonTree constraint, MrsBuilder mrs)
    {
        Variable Read(string key) => ReadVariable(constraint.Required(key), mrs);
        var name = constraint.Required("relation");
        if (constraint["left"] is not null)
        {
            mrs.IndividualConstraints.Add(new(Read("left"), name.Name, Read("right")));
            return;
        }
        string relation = HandleRelations.Named(name.Name) ?? throw name.Error($"expected {HandleRelations.Choices}");
        mrs.HandleConstraints.Add(new(Read("high"), relation, Read("low"))
        {
            Offset = constraint.Offset,
            EndOffset = constraint.EndOffset,
        });
    }
}
