namespace Utool.Drawing;

/// <summary>
/// Places ordered trees as Reingold and Tilford (1981) do: subtrees are pushed together until their outlines meet,
/// and a parent stands in the middle above its children. Outlines are kept per strip of a few pixels, so that nodes
/// can differ in height, and they take in the edges, so that none runs through a node.
/// </summary>
internal static class TidyTree
{
    private const int Strip = 8, Gap = 12;

    /// <summary>Moves the boxes of some trees so that these stand side by side, with their tops at 0.</summary>
    /// <param name="roots">The trees.</param>
    /// <param name="children">Each node's children.</param>
    /// <param name="boxes">Each node's size. Nodes without width are not counted when their parent is centred.</param>
    /// <param name="drop">The least height of the edges to children that are this far apart.</param>
    /// <param name="token">Cancels the work.</param>
    public static void Place(
        IReadOnlyList<int> roots,
        List<List<int>> children,
        Box[] boxes,
        Func<double, double> drop,
        CancellationToken token)
    {
        var order = Descendants(roots, children);
        var outlines = new Dictionary<int, Outline>();
        // Until the last loop, a box's corner holds the offset of its top middle from that of its parent.
        Outline Join(IReadOnlyList<int> siblings)
        {
            Outline? joined = null;
            foreach (int sibling in siblings)
            {
                outlines.Remove(sibling, out var outline);
                boxes[sibling] = boxes[sibling] with { Left = joined?.DistanceTo(outline!) ?? 0, Top = 0 };
                outline!.Shift += boxes[sibling].Left;
                joined = joined?.Join(outline) ?? outline;
            }
            return joined ?? new();
        }

        for (int i = order.Count - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            int node = order[i];
            var below = children[node];
            var outline = outlines[node] = Join(below);
            int strips = Strips(boxes[node].Height);
            if (below.Count > 0)
            {
                var solid = below.FindAll(child => boxes[child].Width > 0) is { Count: > 0 } some ? some : below;
                double middle = (boxes[solid[0]].Left + boxes[solid[^1]].Left) / 2;
                double left = boxes[below[0]].Left - middle, right = boxes[below[^1]].Left - middle;
                int fan = Strips(drop(right - left));
                outline.Shift -= middle;
                for (int row = fan; row > 0; row--) outline.AddOnTop(left * row / fan, right * row / fan);
                foreach (int child in below) boxes[child] = boxes[child].Moved(-middle, (strips + fan) * Strip);
            }
            // A label right below a leaf would read as its next line.
            if (below.Count == 0) strips++;
            for (int row = 0; row < strips; row++) outline.AddOnTop(-boxes[node].Width / 2, boxes[node].Width / 2);
        }

        Join(roots);
        foreach (int node in order)
        {
            foreach (int child in children[node]) boxes[child] = boxes[child].Moved(boxes[node].Left, boxes[node].Top);
            boxes[node] = boxes[node].Moved(-boxes[node].Width / 2, 0);
        }
    }

    /// <summary>The roots and all below them, breadth first.</summary>
    public static List<int> Descendants(IEnumerable<int> roots, List<List<int>> children)
    {
        List<int> order = [.. roots];
        for (int i = 0; i < order.Count; i++) order.AddRange(children[order[i]]);
        return order;
    }

    private static int Strips(double height) => (int)Math.Ceiling(height / Strip);

    /// <summary>The ends of each strip, from the bottom up, so that a join costs only the lower one's height.</summary>
    private sealed class Outline
    {
        private readonly List<(double Left, double Right)> strips = [];

        public double Shift { get; set; }

        public void AddOnTop(double left, double right) => strips.Add((left - Shift, right - Shift));

        public double DistanceTo(Outline next)
        {
            double distance = 0;
            for (int i = 1; i <= Math.Min(strips.Count, next.strips.Count); i++)
            {
                distance = Math.Max(distance, strips[^i].Right + Shift + Gap - next.strips[^i].Left - next.Shift);
            }
            return distance;
        }

        public Outline Join(Outline next)
        {
            var taller = strips.Count >= next.strips.Count ? this : next;
            for (int i = 1; i <= Math.Min(strips.Count, next.strips.Count); i++)
            {
                taller.strips[^i] =
                    (strips[^i].Left + Shift - taller.Shift, next.strips[^i].Right + next.Shift - taller.Shift);
            }
            return taller;
        }
    }
}
