using System.Numerics;
using System.Runtime.CompilerServices;

namespace Utool.Solving.Counting;

/// <summary>
/// A count of any size. Up to 2^64 it allocates nothing, where <see cref="BigInteger"/> starts at 2^31.
/// </summary>
internal readonly struct Natural
{
    private readonly ulong small;
    private readonly StrongBox<BigInteger>? large;

    private Natural(ulong value) => small = value;

    private Natural(BigInteger value) => large = new(value);

    public BigInteger Value => large?.Value ?? small;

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

    public static Natural Of(BigInteger value) => value <= ulong.MaxValue ? new((ulong)value) : new(value);

    public bool IsAtMost(ulong bound) => large is null && small <= bound;

    public override string ToString() => large is null ? small.ToString() : large.Value.ToString();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural LargeSum(Natural left, Natural right) =>
        left.IsAtMost(0) ? right : right.IsAtMost(0) ? left : new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Natural LargeProduct(Natural left, Natural right) =>
        left.IsAtMost(0) || right.IsAtMost(0) ? default
        : left.IsOne ? right
        : right.IsOne ? left
        : new(left.Value * right.Value);
}
