using Utool.Codecs.Mrs.Xml;
using Utool.Text;

namespace Utool.Codecs.Gxl;

/// <summary>Reads a dominance graph in GXL.</summary>
internal sealed class GxlReader() : InputCodec("domgraph-gxl", [".dg.xml"])
{
    public override bool Recognises(ReadOnlySpan<byte> utf8) => XmlItems.HasRoot(utf8, "gxl"u8);

    public override Usr Read(CodecInput input)
    {
        var document = XmlTree.Parse(input.Utf8.Span).Expect("gxl", "graph");
        if (document.All("graph").Skip(1).FirstOrDefault() is { } second)
        {
            throw second.Error("the input holds several graphs, and one is needed", ErrorCodes.SeveralInputs);
        }
        var source = document.Is("graph") ? document : document.RequiredChild("graph");

        var graph = new GraphBuilder();
        foreach (var node in source.All("node"))
        {
            string name = node.Required("id");
            if (graph.Has(name)) throw node.Error($"there are two nodes {name}", ErrorCodes.Untranslatable);
            graph.Add(name);
            if (TypeOf(node, "root", "hole", "leaf") == "hole") continue;
            var label = node.All("attr")
                .FirstOrDefault(attribute => "label".Equals(attribute["name"], StringComparison.OrdinalIgnoreCase))
                ?? throw node.Error($"expected <attr name=\"label\"> in node {name}, which is no hole");
            graph.Label(name, label.RequiredChild("string").Text);
        }
        foreach (var edge in source.All("edge"))
        {
            string End(string attribute) => edge.Required(attribute) is var name && graph.Has(name)
                ? name
                : throw edge.Error($"there is no node {name}", ErrorCodes.Untranslatable);
            if (TypeOf(edge, "solid", "dominance") == "solid") graph.TreeEdge(End("from"), End("to"));
            else graph.Dominates(End("from"), End("to"));
        }
        return new(graph.Build());
    }

    private static string TypeOf(XmlTree element, params string[] known)
    {
        var type = element.RequiredChild("type");
        string name = type.Required("href").Trim().ToLowerInvariant();
        return known.Contains(name)
            ? name
            : throw type.Error($"expected the type {string.Join(" or ", known)}, but found '{name}'");
    }
}
