using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>What the rules say about one fragment whose root carries one annotation.</summary>
internal sealed class FragmentRules
{
    private readonly int[] nodes;
    private readonly int[] annotations;
    private readonly WideSet[] rotations;

    /// <param name="carried">The annotation of each of its nodes.</param>
    /// <param name="rewrites">Those that start in it.</param>
    public FragmentRules(Dictionary<int, int> carried, List<Rewrite> rewrites)
    {
        nodes = [.. carried.Keys];
        annotations = [.. carried.Values];
        rotations = new WideSet[nodes.Length];
        Rewrites = [.. rewrites];
        NonRotations = Array.FindAll(Rewrites, rewrite => !rewrite.IsRotation);
        foreach (var rewrite in rewrites)
        {
            if (rewrite.IsRotation) rotations[IndexOf(rewrite.Before[0].Hole)] |= WideSet.Of(rewrite.After[0].Hole);
        }
    }

    public Rewrite[] Rewrites { get; }

    public Rewrite[] NonRotations { get; }

    /// <summary>Those of all its nodes.</summary>
    public ReadOnlySpan<int> Annotations => annotations;

    /// <summary>What it takes, for the memory meter.</summary>
    public long Bytes => 200 + 16L * nodes.Length + (long)Rewrite.Bytes * Rewrites.Length;

    public int AnnotationAt(int node) => annotations[IndexOf(node)];

    /// <summary>The holes of other fragments with which a rule rotates this one.</summary>
    public WideSet RotationsAt(int node) => rotations[IndexOf(node)];

    /// <summary>Whether it starts a rewrite that matches only fragments of the set.</summary>
    public bool StartsRewriteIn(WideSet set)
    {
        foreach (var rewrite in Rewrites)
        {
            if (rewrite.LiesIn(set)) return true;
        }
        return false;
    }

    private int IndexOf(int node) => nodes.AsSpan().IndexOf(node);
}
