using System.Numerics;
using System.Runtime.CompilerServices;

namespace Utool.Solving.Counting;

/// <summary>
/// A count of any size. Up to 2^128, which no treebank sentence passes, it allocates nothing, where
/// <see cref="BigInteger"/> starts at 2^31.
/// </summary>
internal readonly struct Natural : IEquatable<Natural>
{
    // Two halves, because a UInt128 field would be aligned to 16 bytes. Both are 0 in a large one.
    private readonly ulong low;
    private readonly ulong high;
    private readonly StrongBox<BigInteger>? large;

    private Natural(ulong high, ulong low)
    {
        this.high = high;
        this.low = low;
    }

    private Natural(UInt128 value)
        : this((ulong)(value >> 64), (ulong)value)
    {
    }

    private Natural(BigInteger value) => large = new(value);

    public BigInteger Value => large?.Value ?? (high == 0 ? new BigInteger(low) : Small);

    public bool IsZero => (low | high) == 0 && large is null;

    public bool IsOne => low == 1 && high == 0;

    /// <summary>The memory that it takes.</summary>
    public long Bytes => large is null ? 24 : 80 + large.Value.GetBitLength() / 8;

    private UInt128 Small => new(high, low);

    public static implicit operator Natural(ulong value) => new(0, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Natural operator +(Natural left, Natural right)
    {
        var sum = left.Small + right.Small;
        return AreSmall(left, right) && sum >= left.Small ? new(sum) : LargeSum(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Natural operator *(Natural left, Natural right)
    {
        bool fitsOneWord = (left.high | right.high | ((left.low | right.low) >> 32)) == 0;
        return fitsOneWord && AreSmall(left, right) ? left.low * right.low : WideProduct(left, right);
    }

    /// <summary>The right one must not be the greater.</summary>
    public static Natural operator -(Natural left, Natural right) =>
        left.large is null ? new(left.Small - right.Small) : Of(left.Value - right.Value);

    public static bool operator <(Natural left, Natural right) =>
        AreSmall(left, right) ? left.Small < right.Small : left.Value < right.Value;

    public static bool operator >(Natural left, Natural right) => right < left;

    public static bool operator ==(Natural left, Natural right) => left.Equals(right);

    public static bool operator !=(Natural left, Natural right) => !left.Equals(right);

    public static (Natural Quotient, Natural Remainder) DivRem(Natural left, Natural right)
    {
        if (AreSmall(left, right))
        {
            var whole = left.Small / right.Small;
            return (new(whole), new(left.Small - whole * right.Small));
        }
        var (quotient, remainder) = BigInteger.DivRem(left.Value, right.Value);
        return (Of(quotient), Of(remainder));
    }

    public static Natural Of(BigInteger value) => value.GetBitLength() <= 128 ? new((UInt128)value) : new(value);

    public bool IsAtMost(ulong bound) => large is null && high == 0 && low <= bound;

    public bool Equals(Natural other) => AreSmall(this, other) ? Small == other.Small : Value == other.Value;

    public override bool Equals(object? obj) => obj is Natural other && Equals(other);

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => large is null && high == 0 ? low.ToString() : Value.ToString();

    private static bool AreSmall(Natural left, Natural right) => left.large is null && right.large is null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural LargeSum(Natural left, Natural right)
    {
        if (left.IsZero) return right;
        return right.IsZero ? left : new(left.Value + right.Value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural WideProduct(Natural left, Natural right)
    {
        if (left.IsOne || right.IsZero) return right;
        if (right.IsOne || left.IsZero) return left;
        var spareBits = UInt128.LeadingZeroCount(left.Small) + UInt128.LeadingZeroCount(right.Small);
        return AreSmall(left, right) && spareBits >= 128 ? new(left.Small * right.Small) : Of(left.Value * right.Value);
    }
}
