using System.Globalization;
using Utool.Text;

namespace Utool.Drawing;

/// <summary>
/// Lays out a scene and writes it as SVG. The look is in attributes, which a style sheet overrides by class; the data
/// attributes hold node names.
/// </summary>
internal static class SvgWriter
{
    private const int Margin = 12;
    private const string Ink = "#1b1f24";
    private const string NameLook = " class='name' fill='#57606a' font-size='11' font-style='italic'";
    private const string WordsLook = " class='words' fill='#0a4a9e' font-weight='bold'";

    public static void Write(Scene scene, TextBuffer text, CancellationToken token)
    {
        var drawing = Layout.Of(scene.Graph, scene.Captions, token);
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
        foreach (var edge in drawing.Edges)
        {
            token.ThrowIfCancellationRequested();
            WriteEdge(scene, edge, text);
        }
        text.Append($"</g>\n<g class='nodes' fill='{Ink}'>\n");
        foreach (var (node, box) in drawing.Nodes.Index())
        {
            token.ThrowIfCancellationRequested();
            WriteNode(scene, node, box, text);
        }
        text.Append("</g>\n</g>\n</svg>");
    }

    /// <summary>Adding 0 turns -0 into 0.</summary>
    private static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Point(double x, double y) => $"{Number(x)} {Number(y)}";

    private static string Place(Box box) =>
        $"x='{Number(box.Left)}' y='{Number(box.Top)}' width='{Number(box.Width)}' height='{Number(box.Height)}'";

    /// <summary>Each kind has a pattern of its own, for readers who cannot tell the colours apart.</summary>
    private static EdgeLook LookOf(EdgeOrigin origin) => origin switch
    {
        EdgeOrigin.Qeq => new("dominance qeq", "#00707a", "stroke-width='1.4' stroke-dasharray='6 4'"),
        EdgeOrigin.Choice => new("dominance choice", "#7a2fc2", "stroke-width='2.5'"),
        _ => new("dominance", "#c62828", "stroke-width='1.5' stroke-dasharray='1 3.5'"),
    };

    private static void WriteEdge(Scene scene, DrawnEdge edge, TextBuffer text)
    {
        var path = edge.Path;
        var look = edge.IsDominance ? LookOf(scene.OriginOf(edge)) : new("tree", Ink, "");
        text.Append($"<g class='{look.Class}' stroke='{look.Colour}'")
            .Append($" data-from='{Escaping.Xml(scene.Graph.NameOf(edge.From))}'")
            .Append($" data-to='{Escaping.Xml(scene.Graph.NameOf(edge.To))}'>")
            .Append($"<path d='M{Point(path[0].X, path[0].Y)}");
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            double middle = (from.Y + to.Y) / 2;
            text.Append(to.IsCurved ? $"C{Point(from.X, middle)} {Point(to.X, middle)} " : "L");
            text.Append(Point(to.X, to.Y));
        }
        if (edge.IsDominance) text.Append($"' {look.Stroke}/><path d='{ArrowHead(path[^2], path[^1])}");
        text.Append("'/></g>\n");
    }

    private static string ArrowHead(Bend from, Bend tip)
    {
        double angle = Math.Atan2(from.Y - tip.Y, from.X - tip.X);
        string Barb(double turn) => Point(tip.X + 6 * Math.Cos(angle + turn), tip.Y + 6 * Math.Sin(angle + turn));
        return $"M{Barb(-0.45)}L{Point(tip.X, tip.Y)}L{Barb(0.45)}";
    }

    private static void WriteNode(Scene scene, int node, Box box, TextBuffer text)
    {
        bool isHole = scene.Graph.IsHole(node);
        text.Append($"<g class='{(isHole ? "node hole" : "node")}'")
            .Append($" data-name='{Escaping.Xml(scene.Graph.NameOf(node))}'")
            .Append($" data-root='{Escaping.Xml(scene.RootName(node))}'>")
            .Append($"<title>{Escaping.Xml(scene.Describe(node))}</title>")
            // A hole is an outline: a ring, or a capsule around its name.
            .Append($"<rect {Place(box)} ")
            .Append(isHole ? $"rx='8' fill='#fff' stroke='{Ink}'/>" : "rx='3' fill='none'/>");
        if (scene.Captions[node].LineCount > 0) WriteCaption(scene.Captions[node], box, text);
        text.Append("</g>\n");
    }

    private static void WriteCaption(Caption caption, Box box, TextBuffer text)
    {
        double baseline = box.Top + 11.5;
        void Line(string line, string look)
        {
            text.Append($"<tspan x='{Number(box.Middle)}' y='{Number(baseline)}'{look}>{Escaping.Xml(line)}</tspan>");
            baseline += Caption.LineHeight;
        }

        text.Append("<text>");
        if (caption.Words is not null) Line(caption.Words, WordsLook);
        if (caption.Name is not null) Line(caption.Name, caption.IsNameAside ? NameLook : "");
        foreach (string line in caption.Lines) Line(line, "");
        text.Append("</text>");
    }

    private sealed record EdgeLook(string Class, string Colour, string Stroke);
}
