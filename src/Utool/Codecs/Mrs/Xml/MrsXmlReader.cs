using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>Reads MRX, and the older XML in which labels are variables and ids hold their sort.</summary>
internal sealed class MrsXmlReader() : XmlItems("mrs-xml", [".mrs.xml", ".mrx"], "mrs", isClassic: true)
{
    protected override MrsStructure ReadMrs(XmlTree item, SourceMap source)
    {
        var mrs = new MrsBuilder(source)
        {
            Span = ReadSpan(item),
            Surface = item["surface"],
            Identifier = item["ident"],
        };
        var variables = new Variables(item, mrs);
        foreach (var (i, element) in item.Children.FindAll(child => child.Is("label") || child.Is("var")).Index())
        {
            var variable = variables.Read(element);
            if (i == 0 && variable.IsHandle) mrs.SetTop(variable, source.OffsetOf(element.Place));
            else mrs.Index ??= variable;
        }
        foreach (var element in item.All("ep")) mrs.Predications.Add(ReadPredication(element, variables, source));
        foreach (var element in item.All("hcons"))
            mrs.HandleConstraints.Add(ReadHandleConstraint(element, variables, source));
        foreach (var element in item.All("icons"))
        {
            var left = variables.ReadIn(element, "left");
            mrs.IndividualConstraints.Add(new(left, element.Required("ireln"), variables.ReadIn(element, "right")));
        }
        return mrs.Build();
    }

    private static Predication ReadPredication(XmlTree element, Variables variables, SourceMap source)
    {
        var arguments = new List<Argument>();
        foreach (var pair in element.All("fvpair"))
        {
            string role = pair.RequiredChild("rargname").Text.Trim().ToUpperInvariant();
            if (MrsBuilder.HasRole(arguments, role)) throw pair.Error($"the role {role} stands twice");
            var value = pair.RequiredChild("var", "label", "constant");
            Argument argument = value.Is("constant") ? new(role, null, value.Text) : new(role, variables.Read(value));
            arguments.Add(argument with { Offset = source.OffsetOf(pair.Place) });
        }
        string predicate = ReadPredicate(element);
        var label = variables.Read(element.RequiredChild("label", "var"));
        var place = PlaceOf(element, source);
        return new(predicate, label, [.. arguments], ReadSpan(element), element["surface"])
        {
            Base = element["base"],
            Offset = place.Start.Value,
            EndOffset = place.End.Value,
        };
    }

    private static HandleConstraint ReadHandleConstraint(XmlTree element, Variables variables, SourceMap source)
    {
        string relation = HandleRelations.Named(element.Required("hreln").Trim())
            ?? throw element.Error($"expected hreln to be {HandleRelations.Choices}");
        var place = PlaceOf(element, source);
        return new(variables.ReadIn(element, "hi"), relation, variables.ReadIn(element, "lo"))
        {
            Offset = place.Start.Value,
            EndOffset = place.End.Value,
        };
    }

    /// <summary>The variables of one MRS. Some writers give a variable's sort only once.</summary>
    private sealed class Variables
    {
        private readonly Dictionary<string, string> sorts = [];
        private readonly MrsBuilder mrs;

        public Variables(XmlTree item, MrsBuilder mrs)
        {
            this.mrs = mrs;
            CollectSorts(item);
        }

        public Variable Read(XmlTree element)
        {
            string id = element.Required("vid").Trim();
            if (id.Length == 0 || !char.IsAsciiDigit(id[^1]))
                throw element.Error($"expected a vid that ends in a number, but found '{id}'");
            string sort = char.IsAsciiDigit(id[0]) ? SortOf(element) ?? sorts.GetValueOrDefault(id, "u") : "";
            var variable = mrs.Variable(sort + id);
            MrsBuilder.AddProperties(variable, [.. element.All("extrapair").Select(ReadProperty)]);
            return variable;
        }

        public Variable ReadIn(XmlTree owner, string child) =>
            Read(owner.RequiredChild(child).RequiredChild("var", "label"));

        private static VariableProperty ReadProperty(XmlTree pair) =>
            new(pair.RequiredChild("path").Text.Trim().ToUpperInvariant(), pair.RequiredChild("value").Text.Trim());

        private static string? SortOf(XmlTree element)
        {
            if (element.Is("label")) return "h";
            return element["sort"]?.Trim() is { Length: > 0 } sort ? sort : null;
        }

        private void CollectSorts(XmlTree element)
        {
            if (element["vid"] is { } id && SortOf(element) is { } sort) sorts.TryAdd(id.Trim(), sort);
            foreach (var child in element.Children) CollectSorts(child);
        }
    }
}
