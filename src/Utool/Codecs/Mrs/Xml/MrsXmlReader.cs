using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>Reads MRX, and the older XML in which labels are variables and ids hold their sort.</summary>
internal sealed class MrsXmlReader() : XmlItems("mrs-xml", [".mrs.xml", ".mrx"], "mrs", isClassic: true)
{
    protected override MrsStructure ReadMrs(XmlTree item, SourceMap source)
    {
        var mrs = new MrsBuilder(source) { Span = ReadSpan(item), Surface = item["surface"] };
        var sorts = new Dictionary<string, string>();
        CollectSorts(item, sorts);
        Variable Read(XmlTree element)
        {
            string id = element.Required("vid").Trim();
            if (id.Length == 0 || !char.IsAsciiDigit(id[^1]))
                throw element.Error($"expected a vid that ends in a number, but found '{id}'");
            var variable = mrs.Variable(
                char.IsAsciiDigit(id[0]) ? (SortOf(element) ?? sorts.GetValueOrDefault(id, "u")) + id : id);
            MrsBuilder.AddProperties(
                variable,
                [
                    .. element
                        .All("extrapair")
                        .Select(pair => new VariableProperty(
                            pair.RequiredChild("path").Text.Trim().ToUpperInvariant(),
                            pair.RequiredChild("value").Text.Trim())),
                ]);
            return variable;
        }
        Variable ReadIn(XmlTree owner, string child) => Read(owner.RequiredChild(child).RequiredChild("var", "label"));

        foreach (var (i, element) in item.Children.FindAll(child => child.Is("label") || child.Is("var")).Index())
        {
            var variable = Read(element);
            if (i == 0 && variable.IsHandle)
            {
                mrs.Top = variable;
                mrs.TopOffset = source.OffsetOf(element.Place);
            }
            else
            {
                mrs.Index ??= variable;
            }
        }
        foreach (var predication in item.All("ep"))
        {
            var arguments = new List<Argument>();
            foreach (var pair in predication.All("fvpair"))
            {
                string role = pair.RequiredChild("rargname").Text.Trim().ToUpperInvariant();
                if (MrsBuilder.HasRole(arguments, role)) throw pair.Error($"the role {role} stands twice");
                var value = pair.RequiredChild("var", "label", "constant");
                Argument argument = value.Is("constant") ? new(role, null, value.Text) : new(role, Read(value));
                arguments.Add(argument with { Offset = source.OffsetOf(pair.Place) });
            }
            mrs.Predications.Add(
                new(
                    ReadPredicate(predication),
                    Read(predication.RequiredChild("label", "var")),
                    [.. arguments],
                    ReadSpan(predication),
                    predication["surface"])
                { Offset = source.OffsetOf(predication.Place), EndOffset = EndOf(predication, source) });
        }
        foreach (var constraint in item.All("hcons"))
        {
            string relation = MrsBuilder.HandleRelation(constraint.Required("hreln").Trim())
                ?? throw constraint.Error("expected hreln=\"qeq\" or \"geq\"");
            mrs.HandleConstraints.Add(new(ReadIn(constraint, "hi"), relation, ReadIn(constraint, "lo")) { Offset = source.OffsetOf(constraint.Place), EndOffset = EndOf(constraint, source) });
        }
        foreach (var constraint in item.All("icons"))
        {
            mrs.IndividualConstraints.Add(
                new(ReadIn(constraint, "left"), constraint.Required("ireln"), ReadIn(constraint, "right")));
        }
        return mrs.Build();
    }

    private static string? SortOf(XmlTree element) =>
        element.Is("label") ? "h"
        : element["sort"]?.Trim() is { Length: > 0 } sort ? sort
        : null;

    /// <summary>Some writers give a variable's sort only once.</summary>
    private static void CollectSorts(XmlTree element, Dictionary<string, string> sorts)
    {
        if (element["vid"] is { } id && SortOf(element) is { } sort) sorts.TryAdd(id.Trim(), sort);
        foreach (var child in element.Children) CollectSorts(child, sorts);
    }
}
