using Utool.Graphs;

namespace Utool.Codecs.Trees;

/// <summary>
/// For formats that write a reading as nested text. Each fragment is encoded once, as the pieces of text between
/// its holes, so a reading is only copied together.
/// </summary>
internal sealed class TreeWriter : GraphWriter
{
    private readonly Plugging plugging;
    private readonly Fragments fragments;
    private readonly byte[][][] pieces;
    private readonly (int Fragment, int Piece)[] open;
    private int depth;

    /// <param name="skeleton">The fragments.</param>
    /// <param name="spell">For a labelled node, the text before, between and after its children.</param>
    public TreeWriter(DominanceGraph skeleton, Func<int, IReadOnlyList<string>> spell)
    {
        plugging = new(skeleton);
        fragments = skeleton.Fragments!;
        pieces = new byte[fragments.Count][][];
        open = new (int, int)[fragments.Count];
        var text = new TextBuffer();
        var stack = new Stack<(string Before, int Node)>();
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            var done = new List<byte[]>();
            stack.Push(("", fragments.Root(fragment)));
            while (stack.TryPop(out var next))
            {
                text.Append(next.Before);
                if (next.Node < 0) continue;
                if (skeleton.IsHole(next.Node))
                {
                    done.Add(text.Take());
                    continue;
                }
                var parts = spell(next.Node);
                var children = skeleton.ChildrenOf(next.Node);
                for (int i = children.Length; i >= 0; i--)
                    stack.Push((parts[i], i < children.Length ? children[i] : -1));
            }
            pieces[fragment] = [.. done, text.Take()];
        }
    }

    internal override bool ForgetsReadings => true;

    /// <summary>The pieces of a node that is written as <c>open child separator child close</c>.</summary>
    public static string[] Brackets(string open, int children, string separator, string close) =>
        children == 0 ? [open + close] : [open, .. Enumerable.Repeat(separator, children - 1), close];

    /// <summary>The pieces of a node that is written as a functor with its children in parentheses.</summary>
    public static string[] Term(string functor, int children, string separator) =>
        children == 0 ? [functor] : Brackets(functor + "(", children, separator, ")");

    public override void Write(DominanceGraph graph, TextBuffer text)
    {
        plugging.Load(graph);
        WritePlugging(text);
    }

    public override void Write(Reading reading, TextBuffer text)
    {
        plugging.Load(reading.Sites);
        WritePlugging(text);
    }

    /// <summary>Writes the next fragment in preorder, and closes all that it completes.</summary>
    public void Enter(int fragment, TextBuffer text)
    {
        text.Append(pieces[fragment][0]);
        if (pieces[fragment].Length > 1) open[depth++] = (fragment, 1);
        else Leave(text);
    }

    /// <summary>Goes on after a whole subtree has been written.</summary>
    public void Leave(TextBuffer text)
    {
        for (; depth > 0; depth--)
        {
            ref var parent = ref open[depth - 1];
            var own = pieces[parent.Fragment];
            text.Append(own[parent.Piece]);
            if (++parent.Piece < own.Length) return;
        }
    }

    private void WritePlugging(TextBuffer text)
    {
        Enter(plugging.Top, text);
        while (depth > 0) Enter(plugging[fragments.Holes(open[depth - 1].Fragment)[open[depth - 1].Piece - 1]], text);
    }
}
