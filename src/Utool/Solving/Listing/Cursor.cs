using System.Numerics;
using Utool.Basics;
using Utool.Solving.Charts;

namespace Utool.Solving.Listing;

/// <summary>
/// Walks through a chart's solved forms like an odometer, without allocating. A solved form is a row of frames
/// in preorder; a subgraph of n fragments takes n of them, whichever of its splits is chosen.
/// </summary>
/// <param name="budget">Entered only when the chart has to grow, so that cursors on several threads do not wait.</param>
/// <param name="start">The subgraph whose solved forms are listed. It has some.</param>
/// <param name="blockLimit">
/// Small subgraphs with at most this many solved forms are not opened. They become blocks: one frame whose
/// choice is the number of the solved form. A writer can keep the text of all of them.
/// </param>
/// <param name="token">Cancels work on the chart.</param>
internal sealed class Cursor(Budget budget, Subgraph start, int blockLimit, CancellationToken token)
{
    private const int LargestBlock = 24;

    private readonly Frame[] frames = new Frame[start.Size];
    private readonly int[] varying = new int[start.Size];
    private int varyingCount;

    public ReadOnlySpan<Frame> Frames => frames;

    /// <summary>After a step that changed only blocks, their positions. Empty after any other.</summary>
    public ReadOnlySpan<int> ChangedBlocks => varying.AsSpan(FirstChangedBlock, varyingCount - FirstChangedBlock);

    private int FirstChangedBlock { get; set; }

    /// <summary>Goes to a solved form by its number, which must be in range. Number 0 needs no counting.</summary>
    public void Seek(BigInteger index)
    {
        varyingCount = 0;
        Place(0, new(-1, start));
        if (!index.IsZero)
        {
            using var scope = budget.Lock.Enter(token);
            var indices = new BigInteger[frames.Length];
            indices[0] = index;
            for (int position = 0; position < frames.Length; position += frames[position].Length)
                Choose(position, indices);
        }
        Rebuild(0, keepChoices: !index.IsZero);
    }

    public bool MoveNext()
    {
        int last = varyingCount - 1;
        bool onlyBlocks = true;
        for (; last >= 0; last--)
        {
            ref var frame = ref frames[varying[last]];
            onlyBlocks &= frame.IsBlock;
            if (++frame.Choice < frame.Width) break;
            frame.Choice = 0;
        }
        if (last < 0) return false;
        if (onlyBlocks)
        {
            FirstChangedBlock = last;
            return true;
        }
        varyingCount = last;
        Rebuild(varying[last], keepChoices: false);
        return true;
    }

    /// <summary>Stores for each fragment the node from which it hangs. The cursor must have no blocks.</summary>
    public void ReadSites(int[] sites)
    {
        foreach (ref var frame in frames.AsSpan())
        {
            int root = frame.Split.Root;
            if (root != Split.NoRoot) sites[root] = frame.Node;
        }
    }

    /// <summary>Follows the choice at a position, and the first choice everywhere after it.</summary>
    private void Rebuild(int from, bool keepChoices)
    {
        for (int position = from; position < frames.Length; position += frames[position].Length)
        {
            ref var frame = ref frames[position];
            if (frame.Width > 1) varying[varyingCount++] = position;
            if (!frame.IsBlock && !keepChoices) PlaceParts(position);
        }
        FirstChangedBlock = varyingCount;
    }

    private Part[] PlaceParts(int position)
    {
        var split = frames[position].Split;
        var parts = split.KnownParts ?? Resolve(split);
        position++;
        foreach (var part in parts)
        {
            Place(position, part);
            position += part.Subgraph.Size;
        }
        return parts;
    }

    private void Place(int position, Part part)
    {
        ref var frame = ref frames[position];
        (frame.Node, frame.Choice) = (part.Node, 0);
        var subgraph = part.Subgraph;
        if (frame.Subgraph == subgraph) return;
        frame.Subgraph = subgraph;
        if (
            blockLimit > 0
            && position > 0
            && subgraph.Size <= LargestBlock
            && BlockWidth(subgraph) is > 0 and var width)
        {
            (frame.Splits, frame.Width) = (null, width);
        }
        else
        {
            frame.Splits = subgraph.KnownSplits ?? Expand(subgraph);
            frame.Width = frame.Splits.Length;
        }
    }

    private void Choose(int position, BigInteger[] indices)
    {
        ref var frame = ref frames[position];
        var index = indices[position];
        if (frame.IsBlock)
        {
            frame.Choice = (int)index;
            return;
        }
        // The last split needs no count, and on a chain each count is costly.
        while (
            !index.IsZero && frame.Choice < frame.Width - 1 && frame.Split.Count.Value is var count && index >= count)
        {
            index -= count;
            frame.Choice++;
        }
        var parts = PlaceParts(position);
        position += frame.Subgraph.Size;
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            position -= parts[i].Subgraph.Size;
            if (i == 0 || index.IsZero) indices[position] = index;
            else index = BigInteger.DivRem(index, parts[i].Subgraph.Count.Value, out indices[position]);
        }
    }

    private int BlockWidth(Subgraph subgraph)
    {
        if (subgraph.KnownCount is not { } count)
        {
            using var scope = budget.Lock.Enter(token);
            count = subgraph.Count;
        }
        return count.IsAtMost((ulong)blockLimit) ? (int)count.Value : 0;
    }

    private Split[] Expand(Subgraph subgraph)
    {
        using var scope = budget.Lock.Enter(token);
        return subgraph.Splits;
    }

    private Part[] Resolve(Split split)
    {
        using var scope = budget.Lock.Enter(token);
        return split.Parts;
    }

    public struct Frame
    {
        public Subgraph Subgraph;
        public Split[]? Splits;
        public int Node, Choice, Width;

        public readonly bool IsBlock => Splits is null;

        /// <summary>How many positions on the next frame is.</summary>
        public readonly int Length => IsBlock ? Subgraph.Size : 1;

        public readonly Split Split => Splits![Choice];
    }
}
