using System.Globalization;
using Utool.Drawing;

namespace Utool.Codecs.Latex;

/// <summary>Writes a graph in TikZ, laid out as for SVG. The look is in styles at the top, for authors to change.</summary>
internal static class TikzWriter
{
    /// <summary>Pixels of 0.7 pt make the layout's font one of 9 pt.</summary>
    private const string Start = """
        \begin{tikzpicture}[x=0.7pt, y=-0.7pt, font=\sffamily\fontsize{9}{11}\selectfont,
          every node/.style={anchor=base, inner sep=0pt},
          fragment/.style={fill=black!4, draw=black!20, rounded corners=4pt},
          hole/.style={fill=white, draw, rounded corners=2.8pt},
          tree/.style={draw},
          dominance/.style={draw, -stealth, densely dotted, semithick},
          qeq/.style={draw, -stealth, densely dashed}]

        """;

    /// <summary>In pixels. TeX has no length beyond 16,383 pt.</summary>
    private const int LargestExtent = 22_000;

    private const double Baseline = 12;

    /// <exception cref="UtoolException">It is too large to draw, or for TeX.</exception>
    public static void Write(Scene scene, TextBuffer text, CancellationToken token)
    {
        var diagram = Layout.Of(scene.Graph, scene.Captions, token);
        var bounds = diagram.Bounds;
        if (Math.Max(bounds.Width, bounds.Height) > LargestExtent)
        {
            throw new UtoolException(ErrorCodes.Layout, "the graph is larger than TeX's longest length; use domgraph-svg");
        }

        string Point(double x, double y) => $"({Number(x - bounds.Left)},{Number(y - bounds.Top)})";
        string Rectangle(Box box) => $"{Point(box.Left, box.Top)} rectangle {Point(box.Right, box.Bottom)}";

        text.Append(Start.ReplaceLineEndings("\n"));
        foreach (var frame in diagram.Fragments) text.Append($"\\path[fragment] {Rectangle(frame)};\n");
        foreach (var edge in diagram.Edges)
        {
            text.Append($"\\path[{StyleOf(scene, edge)}] {Point(edge.Path[0].X, edge.Path[0].Y)}");
            foreach (var (from, to) in edge.Path.Zip(edge.Path.Skip(1)))
            {
                double middle = (from.Y + to.Y) / 2;
                text.Append(to.IsCurved ? $" .. controls {Point(from.X, middle)} and {Point(to.X, middle)} .. " : " -- ");
                text.Append(Point(to.X, to.Y));
            }
            text.Append(";\n");
        }
        foreach (var (node, box) in diagram.Nodes.Index())
        {
            if (scene.Graph.IsHole(node)) text.Append($"\\path[hole] {Rectangle(box)};\n");
            foreach (var (i, line) in LatexCaption.Lines(scene.Captions[node]).Index())
            {
                text.Append($"\\node at {Point(box.Middle, box.Top + Baseline + i * Caption.LineHeight)} {{{line}}};\n");
            }
        }
        text.Append("\\end{tikzpicture}");
    }

    private static string Number(double pixels) => ((long)Math.Round(pixels)).ToString(CultureInfo.InvariantCulture);

    private static string StyleOf(Scene scene, DrawnEdge edge)
    {
        if (!edge.IsDominance) return "tree";
        return scene.OriginOf(edge) == EdgeOrigin.Qeq ? "qeq" : "dominance";
    }
}
