using System.Numerics;

namespace Utool.Solving.Sets;

/// <summary>Up to 128 fragments in two words.</summary>
internal readonly record struct Set128(ulong Low, ulong High) : IFragmentSet<Set128>
{
    public const int Capacity = 128;

    public bool IsEmpty => (Low | High) == 0;

    public bool HasSeveral => Count > 1;

    public int Count => BitOperations.PopCount(Low) + BitOperations.PopCount(High);

    public int First => Low != 0 ? BitOperations.TrailingZeroCount(Low) : 64 + BitOperations.TrailingZeroCount(High);

    public ulong Hash => (Low + BitOperations.RotateLeft(High * FragmentSet.Mixer, 32)) * FragmentSet.Mixer;

    public int Bytes => 16;

    public static Set128 Of(params ReadOnlySpan<int> members)
    {
        Set128 set = default;
        foreach (int member in members) set |= Single(member);
        return set;
    }

    public static Set128 operator |(Set128 left, Set128 right) => new(left.Low | right.Low, left.High | right.High);

    public static Set128 operator &(Set128 left, Set128 right) => new(left.Low & right.Low, left.High & right.High);

    public static Set128 operator -(Set128 left, Set128 right) => new(left.Low & ~right.Low, left.High & ~right.High);

    public Set128 Without(int member) => this - Single(member);

    public Set128 WithoutFirst() => Low != 0 ? new(Low & (Low - 1), High) : new(0, High & (High - 1));

    public bool Contains(int member) => ((member < 64 ? Low : High) >> member & 1) != 0;

    public bool Overlaps(Set128 other) => !(this & other).IsEmpty;

    public WideSet Widen() => WideSet.FromWords([Low, High]);

    public bool Equals(Set128 other) => ((Low ^ other.Low) | (High ^ other.High)) == 0;

    public override int GetHashCode() => (int)(Hash >> 32);

    private static Set128 Single(int member) => member < 64 ? new(1UL << member, 0) : new(0, 1UL << member);
}
