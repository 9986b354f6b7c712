using Utool.Basics;

namespace Utool.Drawing;

/// <summary>An edge between two frames. Its ports are measured from their middles.</summary>
internal readonly record struct Link(int Upper, int Lower, double UpperPort, double LowerPort);

/// <summary>Frames and the links between them, which form no cycle.</summary>
internal sealed class LinkGraph
{
    /// <param name="frames">The size of each frame.</param>
    /// <param name="links">Each leads from a frame to one that comes later in the order.</param>
    /// <param name="order">All frames.</param>
    public LinkGraph(Box[] frames, List<Link> links, int[] order)
    {
        (Frames, Links, Order) = (frames, links, order);
        Down = new(frames.Length, [.. links.Select(link => link.Upper)]);
        Up = new(frames.Length, [.. links.Select(link => link.Lower)]);
    }

    public Box[] Frames { get; }

    public List<Link> Links { get; }

    public int[] Order { get; }

    /// <summary>The links that leave each frame.</summary>
    public Adjacency Down { get; }

    public Adjacency Up { get; }

    /// <summary>
    /// An order of vertices in which all edges lead forwards, but for light ones where there are cycles.
    /// </summary>
    public static int[] Sort(int count, IReadOnlyList<(int From, int To, int Weight)> edges)
    {
        var leaving = edges.Where(edge => edge.From != edge.To).ToLookup(edge => edge.From);
        var waiting = new long[count];
        foreach (var edge in leaving.SelectMany(group => group)) waiting[edge.To] += edge.Weight;
        var next = new SortedSet<(long Weight, int Vertex)>(Enumerable.Range(0, count)
            .Select(vertex => (waiting[vertex], vertex)));
        var order = new int[count];
        for (int i = 0; i < count; i++)
        {
            order[i] = next.Min.Vertex;
            next.Remove(next.Min);
            foreach (var (_, to, weight) in leaving[order[i]])
            {
                if (next.Remove((waiting[to], to))) next.Add((waiting[to] -= weight, to));
            }
        }
        return order;
    }

    /// <summary>Moves frames until each link spans at least its length in layers, and few span more.</summary>
    public int[] Settle(int[] layers, int[] lengths)
    {
        int Highest(int frame) => Up[frame].ToArray().Max(link => layers[Links[link].Upper] + lengths[link]);
        int Lowest(int frame) => Down[frame].ToArray().Min(link => layers[Links[link].Lower] - lengths[link]);
        foreach (int frame in Order)
        {
            if (!Up[frame].IsEmpty) layers[frame] = Math.Max(layers[frame], Highest(frame));
        }
        foreach (int frame in Enumerable.Reverse(Order))
        {
            if (Down[frame].Length > Up[frame].Length) layers[frame] = Lowest(frame);
        }
        foreach (int frame in Order)
        {
            if (Up[frame].Length > Down[frame].Length) layers[frame] = Highest(frame);
        }
        int[] used = [.. layers.Distinct().Order()];
        return Array.ConvertAll(layers, layer => Array.BinarySearch(used, layer));
    }
}
