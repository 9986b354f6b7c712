namespace Utool.Solving.Counting;

/// <summary>
/// Vectors for counting without a chart. Entry k of a fragment's vector is the number of ways to arrange what
/// was folded into the fragment such that k of those fragments end up above it. Vectors never change.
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
        // Row i of Pascal's triangle, laid diagonally: interleavings[j] is (i + j) choose i.
        var interleavings = new Natural[right.Length];
        for (int j = 0; j < right.Length; j++) interleavings[j] = 1;
        for (int i = 0; i < left.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            for (int j = 0; j < right.Length; j++)
            {
                if (i > 0 && j > 0) interleavings[j] += interleavings[j - 1];
                merged[i + j] += left[i] * right[j] * interleavings[j];
            }
        }
        return merged;
    }

    /// <summary>
    /// Seen from a fragment that dominates this one: any top stretch of the chain may pass above it too.
    /// </summary>
    public static Natural[] Tail(Natural[] vector)
    {
        if (vector.Length == 1) return vector;
        var tail = new Natural[vector.Length];
        Natural sum = 0;
        for (int k = vector.Length - 1; k >= 0; k--) tail[k] = sum += vector[k];
        return tail;
    }

    /// <summary>Seen from a fragment that this one dominates: the chain is one longer.</summary>
    public static Natural[] Raise(Natural[] vector) => [default, .. vector];

    public static Natural[] Sum(Natural[] left, Natural[] right)
    {
        if (left.Length < right.Length) (left, right) = (right, left);
        if (right.Length == 0) return left;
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
}
