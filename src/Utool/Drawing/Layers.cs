namespace Utool.Drawing;

/// <summary>A frame, or the place where a link passes through a layer.</summary>
internal sealed class Slot(double width, double height, int layer)
{
    public double Width => width;

    public double Height => height;

    public int Layer => layer;

    public bool IsFrame => width > 0;

    public List<Segment> Up { get; } = [];

    public List<Segment> Down { get; } = [];

    /// <summary>Its place in its layer.</summary>
    public int Index { get; set; }

    /// <summary>Where its middle stands.</summary>
    public double X { get; set; }

    /// <summary>Orders the ports of a layer before anything has a place.</summary>
    public double Rank(double port) => Index + port / (width + 100);
}

/// <summary>The part of a link between two neighbouring layers.</summary>
internal sealed record Segment(Slot Upper, Slot Lower, double UpperPort, double LowerPort)
{
    public double UpperRank => Upper.Rank(UpperPort);

    public double LowerRank => Lower.Rank(LowerPort);

    /// <summary>How far it runs to the right.</summary>
    public double Slant => Lower.X + LowerPort - Upper.X - UpperPort;
}

/// <summary>
/// Frames in layers, with a slot for each link in each layer that it passes (Sugiyama, Tagawa and Toda 1981).
/// </summary>
internal sealed class Layers
{
    public Layers(LinkGraph graph, int[] layerOf, List<int> leftToRight, CancellationToken token)
    {
        Frames = [.. graph.Frames.Select((frame, i) => new Slot(frame.Width, frame.Height, layerOf[i]))];
        Passes = [.. graph.Links.Select(link => Connect(link, token))];
        Rows = [.. Enumerable.Range(0, layerOf.Max() + 1).Select(_ => new List<Slot>())];
        foreach (var slot in leftToRight.SelectMany(item => item >= 0 ? [Frames[item]] : Passes[~item]))
        {
            slot.Index = Rows[slot.Layer].Count;
            Rows[slot.Layer].Add(slot);
            Size += 1 + slot.Down.Count;
        }
    }

    public List<Slot>[] Rows { get; }

    public Slot[] Frames { get; }

    /// <summary>For each link, its slots from the top.</summary>
    public Slot[][] Passes { get; }

    /// <summary>The number of slots and segments, by which effort is bounded.</summary>
    public int Size { get; }

    /// <summary>
    /// The top and bottom of each layer. Links that run far sideways get more room, to be told apart.
    /// </summary>
    public (double Top, double Bottom)[] Bands()
    {
        var bands = new (double Top, double Bottom)[Rows.Length];
        double top = 0;
        foreach (var (i, row) in Rows.Index())
        {
            bands[i] = (top, top + row.Max(slot => slot.Height));
            double slant = row.SelectMany(slot => slot.Down).Select(segment => Math.Abs(segment.Slant))
                .DefaultIfEmpty().Max();
            top = bands[i].Bottom + Math.Round(Math.Min(24 + slant / 7, 90));
        }
        return bands;
    }

    private Slot[] Connect(Link link, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Slot upper = Frames[link.Upper], lower = Frames[link.Lower];
        var between = Enumerable.Range(upper.Layer + 1, lower.Layer - upper.Layer - 1);
        Slot[] passes = [.. between.Select(layer => new Slot(0, 0, layer))];
        Slot[] path = [upper, .. passes, lower];
        for (int i = 0; i <= passes.Length; i++)
        {
            double upperPort = i == 0 ? link.UpperPort : 0;
            double lowerPort = i == passes.Length ? link.LowerPort : 0;
            var segment = new Segment(path[i], path[i + 1], upperPort, lowerPort);
            path[i].Down.Add(segment);
            path[i + 1].Up.Add(segment);
        }
        return passes;
    }
}
