using System.Numerics;
using Utool.Basics;
using Utool.Solving.Charts;

namespace Utool.Solving.Listing;

/// <summary>
/// Walks through a chart's solved forms like an odometer, without allocating. A solved form is a row of frames
/// in preorder; a subgraph of n fragments takes n of them, whichever of its splits is chosen. A step takes the next
/// choice of the last frame that has one, and the first choice of all frames after it.
/// </summary>
/// <param name="budget">Locked only when the chart has to grow, so that cursors on several threads do not wait.</param>
/// <param name="start">The subgraph whose solved forms are listed. It has some.</param>
/// <param name="blocks">Says which subgraphs stay closed. Null to open all.</param>
/// <param name="token">Cancels work on the chart.</param>
internal sealed class Cursor(Budget budget, Subgraph start, Blocks? blocks, CancellationToken token)
{
    private readonly Frame[] frames = new Frame[start.Size];

    // The positions of the frames that may have more than one choice, in order.
    private readonly int[] varying = new int[start.Size];
    private int varyingCount;
    private int firstChangedBlock;

    public ReadOnlySpan<Frame> Frames => frames;

    /// <summary>After a step that changed only blocks, their positions. Empty after any other.</summary>
    public ReadOnlySpan<int> ChangedBlocks => varying.AsSpan(firstChangedBlock, varyingCount - firstChangedBlock);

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
            if (++frame.Choice < frame.Width && (frame.IsBlock || TryLoadSplit(ref frame))) break;
            frame.Choice = 0;
        }
        if (last < 0) return false;
        if (onlyBlocks)
        {
            firstChangedBlock = last;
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
            int root = frame.Split!.Root;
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
            if (frame.IsBlock || keepChoices) continue;
            if (frame.Width > 1) TryLoadSplit(ref frame);
            PlaceParts(position);
        }
        firstChangedBlock = varyingCount;
    }

    private Part[] PlaceParts(int position)
    {
        var split = frames[position].Split!;
        var parts = split.KnownParts ?? FindParts(split);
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
        frame.Node = part.Node;
        frame.Choice = 0;
        if (frame.Subgraph == part.Subgraph) return;

        frame.Subgraph = part.Subgraph;
        if (position > 0 && blocks is not null && blocks.IsBlock(part.Subgraph, out frame.Width))
        {
            frame.Split = null;
            return;
        }
        frame.Width = int.MaxValue;
        Invariant.Holds(TryLoadSplit(ref frame), "every split leads to a solved form");
    }

    /// <summary>Fetches the split that the frame has chosen, and notes its width once that is known.</summary>
    private bool TryLoadSplit(ref Frame frame)
    {
        var splits = frame.Subgraph.KnownSplits;
        if (splits is null && FindSplit(frame.Subgraph, frame.Choice) is { } found)
        {
            frame.Split = found;
            frame.Width = frame.Subgraph.KnownSplits?.Length ?? frame.Width;
            return true;
        }
        frame.Width = splits?.Length ?? frame.Choice;
        if (frame.Choice >= frame.Width) return false;
        frame.Split = splits![frame.Choice];
        return true;
    }

    /// <summary>Chooses by the frame's index, and deals what is left of it to the parts, like digits.</summary>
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
        TryLoadSplit(ref frame);
        while (!index.IsZero && frame.Choice < frame.Width - 1)
        {
            var count = frame.Split!.Count.Value;
            if (index < count) break;
            index -= count;
            frame.Choice++;
            Invariant.Holds(TryLoadSplit(ref frame), "the number of a solved form is below the count");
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

    private Split? FindSplit(Subgraph subgraph, int index)
    {
        using var scope = budget.Lock.Enter(token);
        return subgraph.NthSplit(index);
    }

    private Part[] FindParts(Split split)
    {
        using var scope = budget.Lock.Enter(token);
        return split.Parts;
    }

    /// <summary>A subgraph in the current solved form, and what is chosen for it.</summary>
    public struct Frame
    {
        public Subgraph Subgraph;

        /// <summary>The chosen split. Null in a block.</summary>
        public Split? Split;

        /// <summary>The node from which the subgraph hangs.</summary>
        public int Node;

        /// <summary>The number of the split, or in a block that of the whole solved form.</summary>
        public int Choice;

        /// <summary>There are no more choices than this. It is exact unless splits are still to be found.</summary>
        public int Width;

        public readonly bool IsBlock => Split is null;

        /// <summary>How many positions on the next frame is.</summary>
        public readonly int Length => IsBlock ? Subgraph.Size : 1;
    }
}
