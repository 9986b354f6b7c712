using Utool.Solving.Charts;
using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>
/// What the solved forms of a subgraph must not contain, because of what stands above it. A ban is a combination
/// of unreduced splits, the first of them at the subgraph itself. Nearly all bans are one split, and go in a mask.
/// </summary>
internal readonly struct Bans(ulong mask, Split[][]? combinations) : IEquatable<Bans>
{
    public ulong Mask => mask;

    public Split[][]? Combinations => combinations;

    public Bans With(Split split) =>
        split.Index < 64 ? new(mask | 1UL << split.Index, combinations) : WithCombination([split]);

    public Bans With(Split[] ban) => ban is [var split] ? With(split) : WithCombination(ban);

    /// <summary>Demands a combination, by banning every other choice on the way to each of its splits.</summary>
    public Bans Demanding(Split[] combination)
    {
        var bans = this;
        for (int i = 0; i < combination.Length; i++)
        {
            foreach (var other in combination[i].Origin.Splits)
            {
                if (other != combination[i]) bans = bans.With([.. combination[..i], other]);
            }
        }
        return bans;
    }

    public bool Masks(Split split) => split.Index < 64 && (mask >> split.Index & 1) != 0;

    public bool Equals(Bans other) => mask == other.Mask
        && (combinations?.Length ?? 0) == (other.Combinations?.Length ?? 0)
        && (combinations is null || Array.TrueForAll(combinations, other.Has));

    public override bool Equals(object? obj) => obj is Bans other && Equals(other);

    public override int GetHashCode()
    {
        int hash = (int)((mask ^ mask >> 32) * FragmentSet.Mixer >> 40);
        foreach (var ban in combinations ?? []) hash += ban.Aggregate(0, HashCode.Combine);
        return hash;
    }

    private bool Has(Split[] ban) =>
        combinations is not null && Array.Exists(combinations, known => known.SequenceEqual(ban));

    private Bans WithCombination(Split[] ban) => Has(ban) ? this : new(mask, [.. combinations ?? [], ban]);
}
