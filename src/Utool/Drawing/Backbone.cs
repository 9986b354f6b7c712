using Utool.Basics;

namespace Utool.Drawing;

/// <summary>How far apart a <see cref="Backbone"/> sets the ends of its links.</summary>
internal enum Spacing
{
    /// <summary>One layer, which makes a chain the familiar zigzag.</summary>
    Tight,

    /// <summary>A link passes below whatever else hangs from its upper end: a body below the restriction.</summary>
    Staggered,

    /// <summary>Each branch lies wholly above or below the frame that it hangs on. In a tree, no links cross.</summary>
    Nested,
}

/// <summary>
/// A spanning forest of the links, taken without their direction. Real graphs are almost trees, so layers and a
/// left-to-right order that suit this forest leave little to repair.
/// </summary>
internal sealed class Backbone
{
    private readonly LinkGraph graph;
    private readonly bool[] isInForest;
    private readonly int[] linkToParent;
    private readonly List<int> order = [];

    /// <param name="graph">The links.</param>
    /// <param name="start">Where the forest is rooted, if not at the likeliest main verb.</param>
    public Backbone(LinkGraph graph, int start)
    {
        this.graph = graph;
        isInForest = ChooseLinks(graph);
        linkToParent = new int[graph.Frames.Length];
        var seen = new bool[graph.Frames.Length];
        var roots = LikelyRoots(graph);
        foreach (int root in roots.Skip(start).Concat(roots))
        {
            if (seen[root]) continue;
            (seen[root], linkToParent[root]) = (true, -1);
            order.Add(root);
            for (int i = order.Count - 1; i < order.Count; i++)
            {
                foreach (int link in Ups(order[i]).Concat(Downs(order[i])))
                {
                    int other = Across(link, order[i]);
                    if (seen[other]) continue;
                    (seen[other], linkToParent[other]) = (true, link);
                    order.Add(other);
                }
            }
        }
    }

    /// <summary>A layer for each frame, from 0.</summary>
    public int[] Layers(Spacing spacing)
    {
        int[] lengths = [.. graph.Links.Select(_ => 1)];
        int[] above = new int[order.Count], below = new int[order.Count], layers = new int[order.Count];
        foreach (int frame in Enumerable.Reverse(order))
        {
            var downs = Downs(frame);
            foreach (int link in Ups(frame).Concat(downs).Where(link => link != linkToParent[frame]))
            {
                int child = Across(link, frame);
                bool isUp = graph.Links[link].Upper == child;
                bool staysClose = spacing == Spacing.Tight
                    || (spacing == Spacing.Staggered && !isUp && (link == downs[0] || link == downs[^1]));
                lengths[link] = staysClose ? 1 : 1 + (isUp ? below[child] : above[child]);
                int step = isUp ? -lengths[link] : lengths[link];
                above[frame] = Math.Max(above[frame], above[child] - step);
                below[frame] = Math.Max(below[frame], below[child] + step);
            }
        }
        foreach (int frame in order)
        {
            if (linkToParent[frame] is not (>= 0 and var link)) continue;
            int step = graph.Links[link].Upper == frame ? -lengths[link] : lengths[link];
            layers[frame] = layers[Across(link, frame)] + step;
        }
        return graph.Settle(layers, lengths);
    }

    /// <summary>All frames, and as their complements all links, from left to right.</summary>
    public List<int> LeftToRight()
    {
        var result = new List<int>();
        var open = new Stack<(int Item, bool IsBranch)>(order.Where(frame => linkToParent[frame] < 0).OrderDescending()
            .Select(root => (root, true)));
        while (open.TryPop(out var next))
        {
            if (next.IsBranch) Enumerable.Reverse(Unfold(next.Item)).ToList().ForEach(open.Push);
            else result.Add(next.Item);
        }
        return result;
    }

    /// <summary>Links that are the only ones of their port come first, and those that others imply last.</summary>
    private static bool[] ChooseLinks(LinkGraph graph)
    {
        var links = graph.Links;
        int[] layers = graph.Settle(new int[graph.Frames.Length], [.. links.Select(_ => 1)]);
        var sharing = links.CountBy(link => (link.Upper, link.UpperPort)).ToDictionary();
        var parts = new DisjointSets(graph.Frames.Length);
        var chosen = new bool[links.Count];
        int Cost(Link link) => layers[link.Lower] - layers[link.Upper] + sharing[(link.Upper, link.UpperPort)];
        foreach (var (i, link) in links.Index().OrderBy(entry => Cost(entry.Item)))
        {
            chosen[i] = parts.Join(link.Upper, link.Lower);
        }
        return chosen;
    }

    /// <summary>The main verb has no hole, is in no restriction, and has much above it.</summary>
    private static int[] LikelyRoots(LinkGraph graph)
    {
        var isRestricted = new bool[graph.Frames.Length];
        foreach (int frame in graph.Order)
        {
            var leaving = graph.Down[frame].ToArray().Select(link => graph.Links[link]);
            Link[] downs = [.. leaving.OrderBy(link => link.UpperPort)];
            foreach (var link in downs)
            {
                isRestricted[link.Lower] |= isRestricted[frame] || link.UpperPort < downs[^1].UpperPort;
            }
        }
        return [.. graph.Order.OrderBy(frame => !graph.Down[frame].IsEmpty).ThenBy(frame => isRestricted[frame])
            .ThenByDescending(frame => graph.Up[frame].Length)];
    }

    private int Across(int link, int frame) => graph.Links[link].Upper + graph.Links[link].Lower - frame;

    private int[] Ups(int frame) =>
        [.. graph.Up[frame].ToArray().Where(link => isInForest[link]).OrderBy(link => graph.Links[link].Upper)];

    private int[] Downs(int frame) =>
        [.. graph.Down[frame].ToArray().Where(link => isInForest[link]).OrderBy(link => graph.Links[link].UpperPort)];

    /// <summary>A frame among its branches. What is above it stands in the middle of what is below.</summary>
    private List<(int Item, bool IsBranch)> Unfold(int frame)
    {
        (int, bool) Follow(int link) => link == linkToParent[frame] || !isInForest[link]
            ? (~link, false)
            : (Across(link, frame), true);
        List<int> ups = [.. Ups(frame)];
        List<int> downs = [.. graph.Down[frame].ToArray().OrderBy(link => graph.Links[link].UpperPort)];
        // The link to a parent above runs on the side where that parent stands.
        if (linkToParent[frame] is >= 0 and var toParent && ups.Remove(toParent))
        {
            bool isOnTheRight = Downs(graph.Links[toParent].Upper) is [var first, _, ..] && first == toParent;
            ups.Insert(isOnTheRight ? ups.Count : 0, toParent);
        }
        int half = (downs.Count + 1) / 2;
        return
        [
            .. downs[..half].Select(Follow),
            .. ups.Select(Follow),
            (frame, false),
            .. downs[half..].Select(Follow),
        ];
    }
}
