using Utool.Drawing;

namespace Utool.Workbench.Tests;

/// <summary>What can be said of a drawing by looking at it.</summary>
internal static class Geometry
{
    private const double Slack = 0.01;

    public static bool Overlap(Box one, Box other) =>
        one.Left < other.Right - Slack && other.Left < one.Right - Slack && one.Top < other.Bottom - Slack
            && other.Top < one.Bottom - Slack;

    /// <summary>Points along an edge, as the SVG draws it.</summary>
    public static List<(double X, double Y)> Trace(DrawnEdge edge)
    {
        const int Steps = 24;
        List<(double, double)> points = [(edge.Path[0].X, edge.Path[0].Y)];
        foreach (var (from, to) in edge.Path.Zip(edge.Path.Skip(1)))
        {
            for (double step = 1; step <= Steps; step++)
            {
                double t = step / Steps;
                var (x, y) = to.IsCurved ? (t * t * (3 - 2 * t), 1.5 * t * (1 - t) + t * t * t) : (t, t);
                points.Add((from.X + x * (to.X - from.X), from.Y + y * (to.Y - from.Y)));
            }
        }
        return points;
    }

    /// <summary>The pairs of edges that cross.</summary>
    public static int Crossings(Diagram drawing)
    {
        static double Side((double X, double Y) from, (double X, double Y) to, (double X, double Y) point) =>
            (to.X - from.X) * (point.Y - from.Y) - (to.Y - from.Y) * (point.X - from.X);

        var pieces = drawing.Edges.ConvertAll(Trace).ConvertAll(points => points.Zip(points.Skip(1)).ToArray());
        return pieces.Index().Sum(one => pieces.Skip(one.Index + 1).Count(other => one.Item.Any(a => other.Any(b =>
            Side(a.First, a.Second, b.First) * Side(a.First, a.Second, b.Second) < -1e-9
            && Side(b.First, b.Second, a.First) * Side(b.First, b.Second, a.Second) < -1e-9))));
    }
}
