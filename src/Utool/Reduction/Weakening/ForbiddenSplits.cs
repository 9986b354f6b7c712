using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// What the solved forms of a subgraph must not contain, because it would complete a match begun above it. Each is a
/// combination of unreduced splits, the first of them at the subgraph itself. Nearly all are just that one split, and
/// are kept as a bit by its index. The default value forbids nothing.
/// </summary>
internal readonly struct ForbiddenSplits(ulong mask, Split[][]? combinations) : IEquatable<ForbiddenSplits>
{
    private const int MaskBits = 64;

    public ulong Mask => mask;

    /// <summary>Those that are not in the mask, or null.</summary>
    public Split[][]? Combinations => combinations;

    public bool IsEmpty => mask == 0 && combinations is null;

    public ForbiddenSplits With(Split split) =>
        split.Index < MaskBits ? new(mask | 1UL << split.Index, combinations) : WithCombination([split]);

    public ForbiddenSplits With(Split[] combination) =>
        combination is [var split] ? With(split) : WithCombination(combination);

    /// <summary>Demands a combination, by forbidding every other choice on the way to each of its splits.</summary>
    public ForbiddenSplits Demanding(Split[] combination)
    {
        var forbidden = this;
        for (int i = 0; i < combination.Length; i++)
        {
            foreach (var other in combination[i].Origin.Splits)
            {
                if (other != combination[i]) forbidden = forbidden.With([.. combination[..i], other]);
            }
        }
        return forbidden;
    }

    public bool Masks(Split split) => split.Index < MaskBits && (mask >> split.Index & 1) != 0;

    public bool Equals(ForbiddenSplits other)
    {
        if (mask != other.Mask || combinations?.Length != other.Combinations?.Length) return false;
        return combinations is null || Array.TrueForAll(combinations, other.Has);
    }

    public override bool Equals(object? obj) => obj is ForbiddenSplits other && Equals(other);

    public override int GetHashCode()
    {
        int hash = (int)((mask ^ mask >> 32) * FragmentSet.Mixer >> 40);
        foreach (var combination in combinations ?? []) hash += combination.Aggregate(0, HashCode.Combine);
        return hash;
    }

    private bool Has(Split[] combination)
    {
        foreach (var known in combinations ?? [])
        {
            if (known.SequenceEqual(combination)) return true;
        }
        return false;
    }

    private ForbiddenSplits WithCombination(Split[] combination) =>
        Has(combination) ? this : new(mask, [.. combinations ?? [], combination]);
}
