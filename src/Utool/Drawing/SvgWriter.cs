using System.Globalization;
using Utool.Mrs.Model;
using Utool.Mrs.Translation;
using Utool.Text;

namespace Utool.Drawing;

/// <summary>
/// Writes a USR's graph or one of its solved forms as SVG. The look is in attributes, which a style sheet overrides
/// by class; the data attributes hold node names.
/// </summary>
internal sealed class SvgWriter(Usr usr, NodeText shown, CancellationToken token) : GraphWriter
{
    private const int Margin = 12;
    private const string Ink = "#1b1f24", Red = "#c62828";

    private readonly Dictionary<string, int> numbers =
        Enumerable.Range(0, usr.Skeleton.NodeCount).ToDictionary(usr.Skeleton.NameOf);

    /// <summary>A solved form in which each hole with one fragment below it has given way to that fragment.</summary>
    public static DominanceGraph Plugged(DominanceGraph solved)
    {
        var below = solved.DominanceEdges.ToArray().ToLookup(edge => edge.From, edge => edge.To);
        bool IsPlugged(int node) => solved.IsHole(node) && !solved.Fragments!.IsRoot(node) && below[node].Count() == 1;
        var graph = new GraphBuilder();
        foreach (int node in Enumerable.Range(0, solved.NodeCount).Where(node => !IsPlugged(node)))
        {
            string name = solved.NameOf(node);
            string[] children = [.. solved.ChildrenOf(node).ToArray()
                .Select(child => solved.NameOf(IsPlugged(child) ? below[child].First() : child))];
            if (solved.LabelOf(node) is { } label) graph.Label(name, label, children);
            else graph.Add(name);
            foreach (int lower in below[node]) graph.Dominates(name, solved.NameOf(lower));
        }
        return graph.Build();
    }

    public override void Write(DominanceGraph graph, TextBuffer text)
    {
        usr.Options.Limits.CheckFragments(graph.FragmentCount);
        Caption[] captions = [.. Enumerable.Range(0, graph.NodeCount)
            .Select(node => Caption.Of(graph.NameOf(node), Label(graph, node), shown))];
        var drawing = Layout.Of(graph, captions, token);
        var bounds = drawing.Bounds;
        string width = Number(Math.Ceiling(bounds.Width) + 2 * Margin);
        string height = Number(Math.Ceiling(bounds.Height) + 2 * Margin);

        text.Append($"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}'")
            .Append($" viewBox='0 0 {width} {height}' font-family='Helvetica, Arial, Liberation Sans, sans-serif'")
            .Append($" font-size='{Caption.FontSize}' text-anchor='middle'>\n")
            .Append($"<g transform='translate({Number(Margin - bounds.Left)} {Number(Margin - bounds.Top)})'>\n")
            .Append("<g class='fragments' fill='#f1f4f8' stroke='#d3dae3'>\n");
        foreach (var frame in drawing.Fragments) text.Append($"<rect {Place(frame)} rx='6'/>\n");
        text.Append("</g>\n<g fill='none' stroke-width='1.2' stroke-linecap='round' stroke-linejoin='round'>\n");
        foreach (var edge in drawing.Edges) WriteEdge(graph, edge, text);
        text.Append($"</g>\n<g class='nodes' fill='{Ink}'>\n");
        for (int node = 0; node < graph.NodeCount; node++)
        {
            WriteNode(graph, node, captions[node], drawing.Nodes[node], text);
        }
        text.Append("</g>\n</g>\n</svg>");
    }

    private static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Point(double x, double y) => $"{Number(x)} {Number(y)}";

    private static string Place(Box box) =>
        $"x='{Number(box.Left)}' y='{Number(box.Top)}' width='{Number(box.Width)}' height='{Number(box.Height)}'";

    private static void WriteEdge(DominanceGraph graph, DrawnEdge edge, TextBuffer text)
    {
        var path = edge.Path;
        text.Append(edge.IsDominance ? $"<g class='dominance' stroke='{Red}'" : $"<g class='tree' stroke='{Ink}'")
            .Append($" data-from='{Escaping.Xml(graph.NameOf(edge.From))}'")
            .Append($" data-to='{Escaping.Xml(graph.NameOf(edge.To))}'>")
            .Append($"<path d='M{Point(path[0].X, path[0].Y)}");
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            double middle = (from.Y + to.Y) / 2;
            text.Append(to.IsCurved ? $"C{Point(from.X, middle)} {Point(to.X, middle)} " : "L")
                .Append(Point(to.X, to.Y));
        }
        if (edge.IsDominance)
        {
            double angle = Math.Atan2(path[^2].Y - path[^1].Y, path[^2].X - path[^1].X);
            string Barb(double turn) =>
                Point(path[^1].X + 6 * Math.Cos(angle + turn), path[^1].Y + 6 * Math.Sin(angle + turn));
            text.Append($"' stroke-width='1.5' stroke-dasharray='1 3.5'/>")
                .Append($"<path d='M{Barb(-0.45)}L{Point(path[^1].X, path[^1].Y)}L{Barb(0.45)}");
        }
        text.Append("'/></g>\n");
    }

    /// <summary>A plain MRS label with its constants, since one "named" looks like another.</summary>
    private string? Label(DominanceGraph graph, int node)
    {
        string? label = graph.LabelOf(node);
        if (label is null || usr.Mrs is not { } mrs || !numbers.TryGetValue(graph.NameOf(node), out int own))
        {
            return label;
        }
        string[] conjuncts = label.Split('&');
        Predication[] predications = [.. mrs.PredicationsAt(own)];
        if (label != mrs.Text(own, LabelStyle.Plain) || conjuncts.Length != predications.Length) return label;
        return string.Join('&', conjuncts.Zip(predications, (conjunct, predication) =>
            Array.Find(predication.Arguments, argument => argument.Variable is null).Constant is { } constant
                ? $"{conjunct}({constant})"
                : conjunct));
    }

    private void WriteNode(DominanceGraph graph, int node, Caption caption, Box box, TextBuffer text)
    {
        string name = graph.NameOf(node);
        string title = numbers.TryGetValue(name, out int own) ? usr.Describe(own) : graph.Describe(node);
        string root = graph.Fragments is { } fragments
            ? graph.NameOf(fragments.Root(fragments.FragmentOf(node)))
            : name;
        text.Append($"<g class='{(graph.IsHole(node) ? "node hole" : "node")}'")
            .Append($" data-name='{Escaping.Xml(name)}' data-root='{Escaping.Xml(root)}'>")
            .Append($"<title>{Escaping.Xml(title)}</title>")
            // A hole is an outline: a ring, or a capsule around its name.
            .Append($"<rect {Place(box)} ")
            .Append(graph.IsHole(node) ? $"rx='8' fill='#fff' stroke='{Ink}'/>" : "rx='3' fill='none'/>");
        double baseline = box.Top + 11.5;
        void Line(string line, string look)
        {
            text.Append($"<tspan x='{Number(box.Middle)}' y='{Number(baseline)}'{look}>{Escaping.Xml(line)}</tspan>");
            baseline += Caption.LineHeight;
        }

        if (caption.LineCount > 0) text.Append("<text>");
        if (caption.Name is not null)
        {
            Line(caption.Name,
                shown == NodeText.Both ? " class='name' fill='#57606a' font-size='11' font-style='italic'" : "");
        }
        foreach (string line in caption.Lines) Line(line, "");
        text.Append(caption.LineCount > 0 ? "</text></g>\n" : "</g>\n");
    }
}
