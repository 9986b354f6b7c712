using System.Numerics;

namespace Utool.Solving.Sets;

/// <summary>Up to 64 fragments in one word.</summary>
internal readonly record struct Set64(ulong Bits) : IFragmentSet<Set64>
{
    public const int Capacity = 64;

    public bool IsEmpty => Bits == 0;

    public bool HasSeveral => (Bits & (Bits - 1)) != 0;

    public int Count => BitOperations.PopCount(Bits);

    public int First => BitOperations.TrailingZeroCount(Bits);

    public ulong Hash => Bits * FragmentSet.Mixer;

    public int Bytes => 8;

    public static Set64 Of(params ReadOnlySpan<int> members)
    {
        ulong bits = 0;
        foreach (int member in members) bits |= 1UL << member;
        return new(bits);
    }

    public static Set64 operator |(Set64 left, Set64 right) => new(left.Bits | right.Bits);

    public static Set64 operator &(Set64 left, Set64 right) => new(left.Bits & right.Bits);

    public static Set64 operator -(Set64 left, Set64 right) => new(left.Bits & ~right.Bits);

    public Set64 Without(int member) => new(Bits & ~(1UL << member));

    public Set64 WithoutFirst() => new(Bits & (Bits - 1));

    public bool Contains(int member) => (Bits >> member & 1) != 0;

    public bool Overlaps(Set64 other) => (Bits & other.Bits) != 0;

    public WideSet Widen() => WideSet.FromWords([Bits]);

    public bool Equals(Set64 other) => Bits == other.Bits;

    public override int GetHashCode() => (int)(Hash >> 32);
}
