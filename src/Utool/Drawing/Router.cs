namespace Utool.Drawing;

/// <summary>
/// Turns the edges between fragments into links, and placed links into paths. A path runs vertically within a layer
/// and curves only between layers, so it meets no node. Edges that end inside a fragment, or that lead upwards in a
/// cycle, go along a lane beside the frame.
/// </summary>
internal sealed class Router
{
    private const int Lane = 4, ArrowGap = 9;

    private readonly FragmentShapes shapes;
    private readonly int[] linkOf;

    public Router(FragmentShapes shapes)
    {
        this.shapes = shapes;
        var edges = shapes.LooseEdges;
        int[] fragmentOf = shapes.FragmentOf;
        // An edge into a hole need not put the whole fragment below, so it is the first to give way.
        int Weight(LooseEdge edge) => shapes.IsRoot(edge.To) ? edges.Count : 1;
        var weighted = edges.ConvertAll(edge => (fragmentOf[edge.From], fragmentOf[edge.To], Weight(edge)));
        int[] order = LinkGraph.Sort(shapes.Frames.Length, weighted);
        var place = new int[order.Length];
        foreach (var (i, fragment) in order.Index()) place[fragment] = i;

        var links = new List<Link>();
        linkOf = new int[edges.Count];
        foreach (var (i, edge) in edges.Index())
        {
            int from = fragmentOf[edge.From], to = fragmentOf[edge.To];
            linkOf[i] = from == to ? -1 : links.Count;
            if (from == to) continue;
            double entrance = shapes.IsRoot(edge.To) ? shapes.Boxes[edge.To].Middle : LaneBeside(edge.To, to);
            links.Add(place[from] < place[to]
                ? new(from, to, shapes.Boxes[edge.Exit].Middle, entrance)
                : new(to, from, LaneBeside(edge.To, to), LaneBeside(edge.Exit, from)));
        }
        Graph = new(shapes.Frames, links, order);
    }

    public LinkGraph Graph { get; }

    public Diagram Draw(Layers layers, CancellationToken token)
    {
        var bands = layers.Bands();
        Box[] frames = [.. layers.Frames.Select((slot, i) => shapes.Frames[i].Moved(slot.X, bands[slot.Layer].Top))];
        Box[] nodes = [.. shapes.FragmentOf.Select((fragment, node) =>
            shapes.Boxes[node].Moved(frames[fragment].Middle, frames[fragment].Top))];

        List<Bend> Between(int index)
        {
            var link = Graph.Links[index];
            Slot upper = layers.Frames[link.Upper], lower = layers.Frames[link.Lower];
            List<Bend> path = [new(upper.X + link.UpperPort, bands[upper.Layer].Bottom)];
            foreach (var pass in layers.Passes[index])
            {
                path.AddRange(new(pass.X, bands[pass.Layer].Top, true), new(pass.X, bands[pass.Layer].Bottom));
            }
            path.Add(new(lower.X + link.LowerPort, bands[lower.Layer].Top - Lane, true));
            return path;
        }

        DrawnEdge Route(LooseEdge edge, int index)
        {
            token.ThrowIfCancellationRequested();
            int from = shapes.FragmentOf[edge.From], to = shapes.FragmentOf[edge.To], link = linkOf[index];
            Box exit = shapes.Boxes[edge.Exit].Moved(frames[from].Middle, frames[from].Top), target = nodes[edge.To];
            // A dominance edge leaves an inner node beside its tree edges.
            var source = nodes[edge.From];
            double start = Math.Clamp(exit.Middle, source.Left + 3, source.Right - 3);
            List<Bend> path = [new(edge.IsDominance ? start : source.Middle, source.Bottom)];
            if (edge.Exit != edge.From) path.Add(new(exit.Middle, exit.Top));

            bool descends = link >= 0 && Graph.Links[link].Upper == from;
            if (!descends)
            {
                double lane = frames[from].Middle + LaneBeside(edge.Exit, from), below = frames[from].Bottom + Lane;
                path.AddRange(new(exit.Middle, below), new(lane, below));
            }
            if (link >= 0) path.AddRange(descends ? Between(link) : Reversed(Between(link)));
            if (!descends || !shapes.IsRoot(edge.To))
            {
                path.AddRange(new(path[^1].X, target.Top - 12), new(target.Middle, target.Top - 12));
            }
            path.Add(new(target.Middle, target.Top));
            return new(edge.From, edge.To, edge.IsDominance, [.. path]);
        }

        List<DrawnEdge> loose = [.. shapes.LooseEdges.Select(Route)];
        foreach (var arriving in loose.Where(edge => edge.Path[^2].IsCurved).GroupBy(edge => edge.To))
        {
            Spread([.. arriving], nodes[arriving.Key]);
        }
        var tree = shapes.TreeEdges.Select(edge => Diagram.Straight(nodes, edge.Parent, edge.Child, false));
        return new(nodes, frames, [.. tree, .. loose]);
    }

    private static IEnumerable<Bend> Reversed(List<Bend> path) =>
        path.Select((bend, i) => bend with { IsCurved = i + 1 < path.Count && path[i + 1].IsCurved }).Reverse();

    /// <summary>Lets the edges into one root end side by side, in the order in which they come.</summary>
    private static void Spread(DrawnEdge[] edges, Box root)
    {
        double gap = Math.Min(ArrowGap, root.Width / edges.Length);
        foreach (var (i, edge) in edges.OrderBy(edge => edge.Path[^3].X).Index())
        {
            double x = root.Middle + (i - (edges.Length - 1) / 2.0) * gap;
            (edge.Path[^2], edge.Path[^1]) = (edge.Path[^2] with { X = x }, edge.Path[^1] with { X = x });
        }
    }

    private double LaneBeside(int box, int fragment) =>
        (shapes.Boxes[box].Middle < 0 ? -1 : 1) * (shapes.Frames[fragment].Width / 2 + Lane);
}
