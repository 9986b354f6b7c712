namespace Utool.Solving.Sets;

/// <summary>An immutable set of fragments. The default value is the empty set.</summary>
internal interface IFragmentSet<TSelf> : IEquatable<TSelf>
    where TSelf : struct, IFragmentSet<TSelf>
{
    bool IsEmpty { get; }

    bool HasSeveral { get; }

    int Count { get; }

    /// <summary>The lowest member of a set that is not empty.</summary>
    int First { get; }

    /// <summary>Well mixed in its high bits.</summary>
    ulong Hash { get; }

    /// <summary>The memory that it takes.</summary>
    int Bytes { get; }

    static abstract TSelf Of(params ReadOnlySpan<int> members);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    TSelf Without(int member);

    TSelf WithoutFirst();

    bool Contains(int member);

    bool Overlaps(TSelf other);

    WideSet Widen();
}

internal static class FragmentSet
{
    /// <summary>Fibonacci hashing: 2^64 over the golden ratio.</summary>
    public const ulong Mixer = 0x9E3779B97F4A7C15;

    public static TSet All<TSet>(int count)
        where TSet : struct, IFragmentSet<TSet>
    {
        var members = new int[count];
        for (int i = 0; i < count; i++) members[i] = i;
        return TSet.Of(members);
    }

    public static Members<TSet> GetEnumerator<TSet>(this TSet set)
        where TSet : struct, IFragmentSet<TSet> => new(set);

    public struct Members<TSet>(TSet rest)
        where TSet : struct, IFragmentSet<TSet>
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (rest.IsEmpty) return false;
            Current = rest.First;
            rest = rest.WithoutFirst();
            return true;
        }
    }
}
