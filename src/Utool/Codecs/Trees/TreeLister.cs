using Utool.Solving.Charts;
using Utool.Solving.Listing;

namespace Utool.Codecs.Trees;

/// <summary>
/// Lists readings as nested text by keeping one text up to date. Most steps change only a small subtree, whose text
/// has the same length in all its arrangements; those are written once and then copied into place.
/// </summary>
internal sealed class TreeLister(TreeWriter writer, Chart chart, CancellationToken token)
{
    private const int MostCachedBytes = 4 << 20;

    private readonly Dictionary<Subgraph, byte[]> cache = [];
    private readonly Block[] blocks = new Block[chart.Fragments.Count + 1];
    private readonly TextBuffer text = new(), scratch = new();
    private int cachedBytes;

    /// <summary>The text of each reading in the chart's order, valid until the next.</summary>
    public IEnumerable<TextBuffer> List(Chooser chooser)
    {
        if (chooser.OpenCursor(new Blocks(chart, token)) is not { } cursor) yield break;
        Rewrite(cursor.Frames);
        yield return text;
        for (long left = chooser.Most - 1; left > 0 && cursor.MoveNext(); left--)
        {
            token.ThrowIfCancellationRequested();
            Update(cursor);
            yield return text;
        }
    }

    private void Update(Cursor cursor)
    {
        var changed = cursor.ChangedBlocks;
        if (changed.IsEmpty) Rewrite(cursor.Frames);
        foreach (int position in changed)
            text.Overwrite(blocks[position].Offset, blocks[position].Text(cursor.Frames[position].Choice));
    }

    private void Rewrite(ReadOnlySpan<Cursor.Frame> frames)
    {
        // The writer cannot be in the middle of the reading while it writes a new block.
        for (int position = 1; position < frames.Length; position += frames[position].Length)
        {
            ref readonly var frame = ref frames[position];
            if (!frame.IsBlock || blocks[position].Subgraph == frame.Subgraph) continue;
            var texts = TextsOf(frame.Subgraph);
            blocks[position] = new() { Subgraph = frame.Subgraph, Texts = texts, Length = texts.Length / frame.Width };
        }

        text.Length = 0;
        for (int position = 1; position < frames.Length; position += frames[position].Length)
        {
            ref readonly var frame = ref frames[position];
            if (frame.IsBlock)
            {
                blocks[position].Offset = text.Length;
                writer.Leave(text.Append(blocks[position].Text(frame.Choice)));
            }
            else
            {
                writer.Enter(frame.Split!.Root, text);
            }
        }
    }

    private byte[] TextsOf(Subgraph subgraph)
    {
        if (cache.TryGetValue(subgraph, out var texts)) return texts;
        if (cachedBytes > MostCachedBytes)
        {
            cache.Clear();
            cachedBytes = 0;
        }
        var cursor = new Cursor(chart.Budget, subgraph, blocks: null, token);
        cursor.Seek(0);
        do
        {
            foreach (ref readonly var frame in cursor.Frames) writer.Enter(frame.Split!.Root, scratch);
        }
        while (cursor.MoveNext());
        cachedBytes += scratch.Length;
        return cache[subgraph] = scratch.Take();
    }

    private struct Block
    {
        public Subgraph? Subgraph;
        public byte[] Texts;
        public int Length, Offset;

        public readonly ReadOnlySpan<byte> Text(int choice) => Texts.AsSpan(choice * Length, Length);
    }
}
