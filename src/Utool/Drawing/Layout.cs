namespace Utool.Drawing;

/// <summary>Lays out any dominance graph: a solved form as a tree, and all else as fragments in layers.</summary>
internal static class Layout
{
    private const int MostSlots = 1_000_000, SmallGraph = 400, CrossingCost = 400;

    /// <exception cref="UtoolException">It fails, or is too large: <see cref="ErrorCodes.Layout"/>.</exception>
    public static Diagram Of(DominanceGraph graph, Caption[] captions, CancellationToken token)
    {
        Box[] sizes = Array.ConvertAll(captions, caption => new Box(0, 0, caption.Width, caption.Height));
        try
        {
            if (AsForest(graph, sizes, token) is { } forest) return forest;
            var router = new Router(new FragmentShapes(graph, sizes, token));
            return router.Draw(Arrange(router.Graph, token), token);
        }
        catch (Exception failure) when (failure is not (UtoolException or OperationCanceledException))
        {
            throw new UtoolException(ErrorCodes.Layout,
                $"the graph cannot be drawn: {UtoolException.From(failure).Message}");
        }
    }

    /// <summary>Null unless tree edges and dominance edges together form a forest.</summary>
    private static Diagram? AsForest(DominanceGraph graph, Box[] boxes, CancellationToken token)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount);
        List<List<int>> children = [.. nodes.Select(node => graph.ChildrenOf(node).ToArray().ToList())];
        foreach (var (from, to) in graph.DominanceEdges) children[from].Add(to);
        int[] roots = [.. nodes.Except(children.SelectMany(below => below))];
        if (roots.Length + children.Sum(below => below.Count) != graph.NodeCount) return null;
        if (TidyTree.Descendants(roots, children).Count != graph.NodeCount) return null;

        TidyTree.Place(roots, children, boxes, spread => Math.Min(12 + spread / 10, 64), token);
        var edges = new List<DrawnEdge>();
        foreach (int node in nodes)
        {
            foreach (var (i, child) in children[node].Index())
            {
                edges.Add(Diagram.Straight(boxes, node, child, isDominance: i >= graph.ChildrenOf(node).Length));
            }
        }
        return new(boxes, [], edges);
    }

    /// <summary>Tries each spacing, on a small graph from several roots, and takes what reads best.</summary>
    private static Layers Arrange(LinkGraph graph, CancellationToken token)
    {
        Layers? best = null;
        double leastCost = double.MaxValue;
        int starts = graph.Frames.Length + graph.Links.Count <= SmallGraph ? Math.Min(3, graph.Frames.Length) : 1;
        for (int start = 0; start < starts; start++)
        {
            var backbone = new Backbone(graph, start);
            var leftToRight = backbone.LeftToRight();
            foreach (var spacing in (Spacing[])[Spacing.Tight, Spacing.Staggered, Spacing.Nested])
            {
                token.ThrowIfCancellationRequested();
                int[] layerOf = backbone.Layers(spacing);
                long slots = graph.Links.Sum(link => (long)layerOf[link.Lower] - layerOf[link.Upper]);
                if (slots > (best is null ? MostSlots : MostSlots / 20)) continue;
                var layers = new Layers(graph, layerOf, leftToRight, token);
                long crossings = Crossings.Reduce(layers, token);
                Placement.Place(layers, token);
                // Another root must be clearly better, since the first puts the main verb at the bottom.
                double cost = CrossingCost * crossings + Extent(layers) * (start == 0 ? 1 : 1.15);
                if (cost >= leastCost) continue;
                best = layers;
                leastCost = cost;
            }
        }
        return best ?? throw new UtoolException(ErrorCodes.Layout,
            $"the graph cannot be drawn: its edges would pass through layers more than {MostSlots} times");
    }

    /// <summary>
    /// The width of the screen that it needs, and something for long links, which are hard to follow.
    /// </summary>
    private static double Extent(Layers layers)
    {
        double width = layers.Rows.Max(row => row[^1].X + row[^1].Width / 2)
            - layers.Rows.Min(row => row[0].X - row[0].Width / 2);
        double length = layers.Rows.SelectMany(row => row).SelectMany(slot => slot.Down)
            .Sum(segment => 60 + Math.Abs(segment.Slant));
        return Math.Max(width, 1.3 * layers.Bands()[^1].Bottom) + length / 4;
    }
}
