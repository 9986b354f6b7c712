namespace Utool.Codecs.Trees;

/// <summary>Writes a reading as nested text in which some children start a line, indented by their depth.</summary>
/// <param name="skeleton">The fragments.</param>
/// <param name="spell">For a labelled node, the text before, between and after its children.</param>
/// <param name="startsLine">Whether a child starts a line.</param>
/// <param name="lineBreak">What goes before such a child, given its depth from 1.</param>
internal sealed class IndentedWriter(
    DominanceGraph skeleton,
    Func<int, IReadOnlyList<string>> spell,
    Func<int, bool> startsLine,
    Func<int, string> lineBreak) : PluggedTreeWriter(skeleton)
{
    private readonly IReadOnlyList<string>?[] pieces = new IReadOnlyList<string>?[skeleton.NodeCount];
    private readonly Stack<(int Node, int Piece, int Depth)> open = [];

    protected override void WriteTree(int top, TextBuffer text)
    {
        open.Push((top, 0, 0));
        while (open.TryPop(out var next))
        {
            var (node, index, depth) = next;
            string piece = (pieces[node] ??= spell(node))[index];
            var children = Skeleton.ChildrenOf(node);
            if (index == children.Length)
            {
                text.Append(piece);
                continue;
            }
            int child = children[index];
            bool isOnNewLine = startsLine(child);
            if (isOnNewLine) text.AppendChars(piece.AsSpan().TrimEnd(' ')).Append(lineBreak(depth + 1));
            else text.Append(piece);
            open.Push((node, index + 1, depth));
            open.Push((Filled(child), 0, isOnNewLine ? depth + 1 : depth));
        }
    }
}
