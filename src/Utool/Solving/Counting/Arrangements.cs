using System.Runtime.CompilerServices;
using Utool.Basics;

namespace Utool.Solving.Counting;

/// <summary>
/// Vectors for counting without a chart. Entry k of a fragment's vector is the number of ways to arrange what was folded
/// into the fragment such that k of those fragments end up above it. Vectors never change.
/// <para>
/// In "every dog chases a cat", <i>every</i> and <i>a</i> each give <i>chase</i> the vector [0, 1]: one way, with one
/// fragment above. Merged, that is [0, 0, 2]: both stand above it, in two orders. With "not" above <i>chase</i>, none, one or
/// both may pass above that too, each in two ways: the tail [2, 2, 2], which adds up to the six readings.
/// </para>
/// <para>
/// A length is all that needs to be known of a chain, because what stands above a fragment is one path, and what is folded
/// in later has no edge to anything on it. Merging takes time for each pair of entries, and all else for each entry.
/// </para>
/// </summary>
internal static class Arrangements
{
    /// <summary>The vector of a fragment into which nothing was folded.</summary>
    public static readonly Natural[] Alone = [1];

    /// <summary>Interleaves two chains of fragments above the same fragment.</summary>
    public static Natural[] Merge(Natural[] left, Natural[] right, CancellationToken token)
    {
        if (left == Alone) return right;
        if (right == Alone) return left;
        var merged = new Natural[left.Length + right.Length - 1];
        AddMerged(left, right, 1, merged, token);
        return merged;
    }

    /// <summary>Adds a multiple of the merged vector to a sum. Chains of i and j interleave in (i + j) choose i ways.</summary>
    public static void AddMerged(
        ReadOnlySpan<Natural> left, ReadOnlySpan<Natural> right, Natural factor, Span<Natural> sum, CancellationToken token)
    {
        Invariant.Holds(sum.Length >= left.Length + right.Length - 1, "a sum has room for the longest chain");
        // Row i of Pascal's triangle, laid diagonally, times the factor.
        var scratch = default(Scratch);
        Span<Natural> interleavings = right.Length <= Scratch.Length ? scratch[..] : new Natural[right.Length];
        for (int i = 0; i < left.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            for (int j = 0; j < right.Length; j++)
            {
                if (i == 0) interleavings[j] = factor;
                else if (j > 0) interleavings[j] += interleavings[j - 1];
                if (!left[i].IsZero && !right[j].IsZero) sum[i + j] += left[i] * right[j] * interleavings[j];
            }
        }
    }

    /// <summary>Seen from a fragment that dominates this one: any top stretch of the chain may pass above it too.</summary>
    public static Natural[] Tail(ReadOnlySpan<Natural> vector)
    {
        if (vector is [{ IsOne: true }]) return Alone;
        var tail = new Natural[vector.Length];
        Natural sum = 0;
        for (int k = vector.Length - 1; k >= 0; k--)
        {
            sum += vector[k];
            tail[k] = sum;
        }
        return tail;
    }

    /// <summary>Seen from a fragment that this one dominates: the chain is one longer.</summary>
    public static Natural[] Raise(Natural[] vector) => [default, .. vector];

    public static Natural[] Sum(ReadOnlySpan<Natural> left, ReadOnlySpan<Natural> right)
    {
        if (left.Length < right.Length) return Sum(right, left);
        Natural[] sum = [.. left];
        for (int k = 0; k < right.Length; k++) sum[k] += right[k];
        return sum;
    }

    public static Natural Total(Natural[] vector)
    {
        Natural sum = 0;
        foreach (var entry in vector) sum += entry;
        return sum;
    }

    /// <summary>Room on the stack for a short vector.</summary>
    [InlineArray(Length)]
    private struct Scratch
    {
        public const int Length = 12;

        private Natural first;
    }
}
