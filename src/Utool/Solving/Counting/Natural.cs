using System.Numerics;
using System.Runtime.CompilerServices;

namespace Utool.Solving.Counting;

/// <summary>
/// A count of any size. Up to 2^64 it allocates nothing, where <see cref="BigInteger"/> starts at 2^31.
/// </summary>
internal readonly struct Natural : IEquatable<Natural>
{
    private readonly ulong small;
    private readonly StrongBox<BigInteger>? large;

    private Natural(ulong value) => small = value;

    private Natural(BigInteger value) => large = new(value);

    public BigInteger Value => large?.Value ?? small;

    public bool IsZero => small == 0 && large is null;

    public bool IsOne => small == 1;

    /// <summary>The memory that it takes.</summary>
    public long Bytes => large is null ? 16 : 72 + large.Value.GetBitLength() / 8;

    public static implicit operator Natural(ulong value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Natural operator +(Natural left, Natural right)
    {
        ulong sum = left.small + right.small;
        return left.large is null && right.large is null && sum >= left.small ? new(sum) : LargeSum(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Natural operator *(Natural left, Natural right) =>
        left.large is null && right.large is null && Math.BigMul(left.small, right.small, out ulong product) == 0
            ? new(product)
            : LargeProduct(left, right);

    /// <summary>The right one must not be the greater.</summary>
    public static Natural operator -(Natural left, Natural right) =>
        left.large is null ? new(left.small - right.small) : Of(left.Value - right.Value);

    public static bool operator <(Natural left, Natural right) =>
        left.large is null && right.large is null ? left.small < right.small : left.Value < right.Value;

    public static bool operator >(Natural left, Natural right) => right < left;

    public static bool operator ==(Natural left, Natural right) => left.Equals(right);

    public static bool operator !=(Natural left, Natural right) => !left.Equals(right);

    public static (Natural Quotient, Natural Remainder) DivRem(Natural left, Natural right)
    {
        if (left.large is null && right.large is null) return (left.small / right.small, left.small % right.small);
        var (quotient, remainder) = BigInteger.DivRem(left.Value, right.Value);
        return (Of(quotient), Of(remainder));
    }

    public static Natural Of(BigInteger value) => value <= ulong.MaxValue ? new((ulong)value) : new(value);

    public bool IsAtMost(ulong bound) => large is null && small <= bound;

    public bool Equals(Natural other) => large is null ? other.large is null && small == other.small : Value == other.Value;

    public override bool Equals(object? obj) => obj is Natural other && Equals(other);

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => large is null ? small.ToString() : large.Value.ToString();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural LargeSum(Natural left, Natural right) =>
        left.IsZero ? right : right.IsZero ? left : new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural LargeProduct(Natural left, Natural right) =>
        left.IsZero || right.IsZero ? default
        : left.IsOne ? right
        : right.IsOne ? left
        : new(left.Value * right.Value);
}
