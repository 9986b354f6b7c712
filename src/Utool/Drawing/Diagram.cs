namespace Utool.Drawing;

/// <summary>A rectangle in pixels, with y growing downwards.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double Middle => Left + Width / 2;

    public Box Moved(double x, double y) => this with { Left = Left + x, Top = Top + y };
}

/// <summary>A point of an edge, reached in a straight line or in a curve that starts and ends vertically.</summary>
internal readonly record struct Bend(double X, double Y, bool IsCurved = false);

internal sealed record DrawnEdge(int From, int To, bool IsDominance, Bend[] Path);

/// <summary>Where the parts of a graph stand.</summary>
/// <param name="Nodes">A box for each node.</param>
/// <param name="Fragments">A box around each fragment; none if the graph is drawn as a tree.</param>
/// <param name="Edges">Tree edges and dominance edges.</param>
internal sealed record Diagram(Box[] Nodes, Box[] Fragments, List<DrawnEdge> Edges)
{
    public Box Bounds => Around([.. Nodes, .. Fragments, .. Edges.SelectMany(edge => edge.Path).Select(Dot)]);

    public static Box Around(IReadOnlyCollection<Box> boxes)
    {
        if (boxes.Count == 0) return default;
        double left = boxes.Min(box => box.Left), top = boxes.Min(box => box.Top);
        return new(left, top, boxes.Max(box => box.Right) - left, boxes.Max(box => box.Bottom) - top);
    }

    public static DrawnEdge Straight(Box[] nodes, int from, int to, bool isDominance) =>
        new(from, to, isDominance, [new(nodes[from].Middle, nodes[from].Bottom), new(nodes[to].Middle, nodes[to].Top)]);

    private static Box Dot(Bend bend) => new(bend.X, bend.Y, 0, 0);
}
