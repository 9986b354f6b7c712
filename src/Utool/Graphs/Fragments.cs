namespace Utool.Graphs;

/// <summary>The trees that a graph's tree edges form, numbered in the order of their roots.</summary>
internal sealed class Fragments
{
    private readonly Place[] places;
    private readonly int[] preorder;
    private readonly int[] holes;
    private readonly int[] roots;

    private Fragments(Place[] places, int[] preorder, int[] holes, int[] roots)
    {
        this.places = places;
        this.preorder = preorder;
        this.holes = holes;
        this.roots = roots;
    }

    public int Count => roots.Length;

    public int NodeCount => places.Length;

    public int HoleCount => holes.Length;

    /// <summary>Null if a node has two parents or tree edges run in a circle.</summary>
    public static Fragments? Of(string?[] labels, int[][] children)
    {
        var places = new Place[labels.Length];
        int treeEdges = 0, holeCount = 0;
        foreach (ref var place in places.AsSpan()) place.Parent = -1;
        for (int node = 0; node < labels.Length; node++)
        {
            if (labels[node] is null && children[node].Length == 0) holeCount++;
            foreach (int child in children[node])
            {
                if (places[child].Parent >= 0) return null;
                places[child].Parent = node;
                treeEdges++;
            }
        }

        var roots = new int[labels.Length - treeEdges];
        var preorder = new int[labels.Length];
        var holes = new int[holeCount];
        int fragment = 0, visited = 0, holesSeen = 0;
        for (int root = 0; root < labels.Length; root++)
        {
            if (places[root].Parent >= 0) continue;
            // The unused end of the preorder serves as the stack.
            int stack = preorder.Length;
            for (preorder[--stack] = root; stack < preorder.Length;)
            {
                int node = preorder[stack++];
                ref var place = ref places[node];
                (place.Fragment, place.Start, place.FirstHole) = (fragment, visited, holesSeen);
                preorder[visited++] = node;
                if (labels[node] is null && children[node].Length == 0) holes[holesSeen++] = node;
                (place.End, place.EndOfHoles) = (visited, holesSeen);
                for (int i = children[node].Length - 1; i >= 0; i--) preorder[--stack] = children[node][i];
            }
            roots[fragment++] = root;
        }
        if (visited < labels.Length) return null;

        for (int i = preorder.Length - 1; i >= 0; i--)
        {
            ref var place = ref places[preorder[i]];
            if (place.Parent < 0) continue;
            ref var parent = ref places[place.Parent];
            parent.End = Math.Max(parent.End, place.End);
            parent.EndOfHoles = Math.Max(parent.EndOfHoles, place.EndOfHoles);
        }
        return new(places, preorder, holes, roots);
    }

    public int Root(int fragment) => roots[fragment];

    public int FragmentOf(int node) => places[node].Fragment;

    /// <summary>The tree parent, or -1 for a root.</summary>
    public int Parent(int node) => places[node].Parent;

    public bool IsRoot(int node) => places[node].Parent < 0;

    /// <summary>A fragment's nodes in preorder.</summary>
    public ReadOnlySpan<int> Nodes(int fragment)
    {
        ref var root = ref places[roots[fragment]];
        return preorder.AsSpan(root.Start, root.End - root.Start);
    }

    /// <summary>A fragment's holes from left to right.</summary>
    public ReadOnlySpan<int> Holes(int fragment) => HolesBelow(roots[fragment]);

    /// <summary>The holes at or below a node, from left to right.</summary>
    public ReadOnlySpan<int> HolesBelow(int node) =>
        holes.AsSpan(places[node].FirstHole, places[node].EndOfHoles - places[node].FirstHole);

    /// <summary>Whether tree edges lead from one node to the other, or they are the same.</summary>
    public bool IsAtOrAbove(int upper, int lower) =>
        places[upper].Start <= places[lower].Start && places[lower].Start < places[upper].End;

    /// <summary>Orders nodes from left to right, each after the nodes below it.</summary>
    public long PostorderKey(int node) => ((long)places[node].End << 32) - places[node].Start;

    private struct Place
    {
        public int Parent, Fragment, Start, End, FirstHole, EndOfHoles;
    }
}
