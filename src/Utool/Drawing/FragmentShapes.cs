namespace Utool.Drawing;

/// <summary>
/// An edge that is drawn between fragments. It leaves its fragment straight down from the box <c>Exit</c>.
/// </summary>
internal readonly record struct LooseEdge(int From, int To, bool IsDominance, int Exit);

/// <summary>
/// Each fragment as a tidy tree in a frame of its own, with a free way down for every edge that leaves it. If tree
/// edges form no forest, those too many are treated like dominance edges.
/// </summary>
internal sealed class FragmentShapes
{
    private const int Drop = 16, Margin = 4;

    private readonly List<List<int>> children = [];

    public FragmentShapes(DominanceGraph graph, Box[] sizes, CancellationToken token)
    {
        FragmentOf = new int[graph.NodeCount];
        FindTrees(graph);
        var exits = new Dictionary<int, int>();
        foreach (var (from, to) in graph.DominanceEdges)
        {
            if (!exits.ContainsKey(from)) exits[from] = children[from].Count == 0 ? from : AddExit(from);
            LooseEdges.Add(new(from, to, true, exits[from]));
        }

        Boxes = [.. sizes, .. Enumerable.Repeat(new Box(0, 0, 0, Caption.HoleSize), children.Count - sizes.Length)];
        var enteredFromTheSide = LooseEdges.Where(edge => !IsRoot(edge.To)).Select(edge => FragmentOf[edge.To]);
        foreach (int fragment in enteredFromTheSide.Distinct()) Level(Roots[fragment]);
        var leaving = LooseEdges.ToLookup(edge => FragmentOf[edge.From], edge => edge.Exit);
        Frames = [.. Roots.Select((root, fragment) => Shape(root, [.. leaving[fragment].Distinct()], token))];
    }

    public List<int> Roots { get; } = [];

    public int[] FragmentOf { get; }

    public List<(int Parent, int Child)> TreeEdges { get; } = [];

    public List<LooseEdge> LooseEdges { get; } = [];

    /// <summary>The nodes and then the exits of inner nodes, each from the top middle of its frame.</summary>
    public Box[] Boxes { get; }

    public Box[] Frames { get; }

    public bool IsRoot(int node) => Roots[FragmentOf[node]] == node;

    private void FindTrees(DominanceGraph graph)
    {
        var hasParent = new bool[graph.NodeCount];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            children.Add([]);
            FragmentOf[node] = -1;
            foreach (int child in graph.ChildrenOf(node)) hasParent[child] = true;
        }
        foreach (int root in Enumerable.Range(0, graph.NodeCount).OrderBy(node => hasParent[node]))
        {
            if (FragmentOf[root] >= 0) continue;
            FragmentOf[root] = Roots.Count;
            Roots.Add(root);
            for (var open = new Queue<int>([root]); open.TryDequeue(out int node);)
            {
                foreach (int child in graph.ChildrenOf(node))
                {
                    if (FragmentOf[child] >= 0)
                    {
                        LooseEdges.Add(new(node, child, false, AddExit(node)));
                        continue;
                    }
                    FragmentOf[child] = FragmentOf[root];
                    children[node].Add(child);
                    TreeEdges.Add((node, child));
                    open.Enqueue(child);
                }
            }
        }
    }

    private int AddExit(int node)
    {
        children[node].Add(children.Count);
        children.Add([]);
        return children.Count - 1;
    }

    /// <summary>
    /// Puts the nodes of each depth in a row, so that an edge can come in from the side between two rows.
    /// </summary>
    private void Level(int root)
    {
        for (List<int> row = [root]; row.Count > 0; row = [.. row.SelectMany(node => children[node])])
        {
            double height = row.Max(node => Boxes[node].Height);
            foreach (int node in row.Where(node => children[node].Count > 0))
            {
                Boxes[node] = Boxes[node] with { Height = height };
            }
        }
    }

    private Box Shape(int root, int[] exits, CancellationToken token)
    {
        var members = TidyTree.Descendants([root], children);
        TidyTree.Place([root], children, Boxes, _ => Drop, token);

        // Once more with the exits stretched to the bottom, so that nothing is tucked in below them.
        double bottom = members.Max(member => Boxes[member].Bottom);
        double[] heights = Array.ConvertAll(exits, exit => Boxes[exit].Height);
        foreach (int exit in exits) Boxes[exit] = Boxes[exit] with { Height = bottom - Boxes[exit].Top };
        TidyTree.Place([root], children, Boxes, _ => Drop, token);
        foreach (var (exit, height) in exits.Zip(heights)) Boxes[exit] = Boxes[exit] with { Height = height };

        var all = Diagram.Around(members.ConvertAll(member => Boxes[member]));
        foreach (int member in members) Boxes[member] = Boxes[member].Moved(-all.Middle, Margin);
        return new(-all.Width / 2 - Margin, 0, all.Width + 2 * Margin, all.Height + 2 * Margin);
    }
}
