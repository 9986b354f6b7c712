using System.Numerics;

namespace Utool.Solving.Sets;

/// <summary>A set of any width. It keeps no empty words at its end, so equal sets have equal words.</summary>
internal readonly struct WideSet : IFragmentSet<WideSet>
{
    private readonly ulong[]? words;

    private WideSet(ulong[] words) => this.words = words;

    public bool IsEmpty => words is null;

    public bool HasSeveral =>
        Words is [.. var lower, var last] && (new Set64(last).HasSeveral || lower.ContainsAnyExcept(0UL));

    public int Count => CountIn(this);

    public int First
    {
        get
        {
            int index = Words.IndexOfAnyExcept(0UL);
            return 64 * index + BitOperations.TrailingZeroCount(Words[index]);
        }
    }

    public ulong Hash
    {
        get
        {
            // No multiplication waits for another, so the processor can overlap them.
            ulong hash = 0, factor = 1;
            foreach (ulong word in Words)
                hash += Math.BigMul(word, factor += 2 * (FragmentSet.Mixer >> 1), out ulong low) ^ low;
            return (hash ^ hash >> 32) * FragmentSet.Mixer;
        }
    }

    public int Bytes => 32 + 8 * Words.Length;

    private ReadOnlySpan<ulong> Words => words;

    /// <summary>Takes over the array.</summary>
    public static WideSet FromWords(ulong[] words)
    {
        int length = words.Length;
        while (length > 0 && words[length - 1] == 0) length--;
        return length == 0 ? default : new(length == words.Length ? words : words[..length]);
    }

    public static WideSet Of(params ReadOnlySpan<int> members)
    {
        int highest = -1;
        foreach (int member in members) highest = Math.Max(highest, member);
        if (highest < 0) return default;
        var words = new ulong[highest / 64 + 1];
        foreach (int member in members) words[member >> 6] |= 1UL << member;
        return new(words);
    }

    public static WideSet operator |(WideSet left, WideSet right)
    {
        if (left.Words.Length < right.Words.Length) (left, right) = (right, left);
        if (right.IsEmpty) return left;
        var words = left.Words.ToArray();
        for (int i = 0; i < right.Words.Length; i++) words[i] |= right.Words[i];
        return new(words);
    }

    public static WideSet operator &(WideSet left, WideSet right)
    {
        ReadOnlySpan<ulong> one = left.Words, other = right.Words;
        int length = Math.Min(one.Length, other.Length);
        while (length > 0 && (one[length - 1] & other[length - 1]) == 0) length--;
        if (length == 0) return default;
        var words = new ulong[length];
        for (int i = 0; i < words.Length; i++) words[i] = one[i] & other[i];
        return new(words);
    }

    public static WideSet operator -(WideSet left, WideSet right)
    {
        if (!left.Overlaps(right)) return left;
        var words = left.Words.ToArray();
        for (int i = Math.Min(words.Length, right.Words.Length) - 1; i >= 0; i--) words[i] &= ~right.Words[i];
        return FromWords(words);
    }

    public WideSet Without(int member)
    {
        if (!Contains(member)) return this;
        var copy = Words.ToArray();
        copy[member >> 6] ^= 1UL << member;
        return FromWords(copy);
    }

    public WideSet WithoutFirst() => Without(First);

    public bool Contains(int member) => member >> 6 < Words.Length && (Words[member >> 6] >> member & 1) != 0;

    public bool Overlaps(WideSet other)
    {
        ReadOnlySpan<ulong> mine = Words, theirs = other.Words;
        for (int i = Math.Min(mine.Length, theirs.Length) - 1; i >= 0; i--)
        {
            if ((mine[i] & theirs[i]) != 0) return true;
        }
        return false;
    }

    public bool IsSubsetOf(WideSet other)
    {
        ReadOnlySpan<ulong> mine = Words, theirs = other.Words;
        if (mine.Length > theirs.Length) return false;
        for (int i = 0; i < mine.Length; i++)
        {
            if ((mine[i] & ~theirs[i]) != 0) return false;
        }
        return true;
    }

    /// <summary>The size of the intersection.</summary>
    public int CountIn(WideSet other)
    {
        ReadOnlySpan<ulong> mine = Words, theirs = other.Words;
        int count = 0;
        for (int i = Math.Min(mine.Length, theirs.Length) - 1; i >= 0; i--)
            count += BitOperations.PopCount(mine[i] & theirs[i]);
        return count;
    }

    public WideSet Widen() => this;

    public int[] ToArray()
    {
        var members = new int[Count];
        int count = 0;
        for (int i = 0; i < Words.Length; i++)
        {
            foreach (int bit in new Set64(Words[i])) members[count++] = 64 * i + bit;
        }
        return members;
    }

    public bool Equals(WideSet other) => Words.SequenceEqual(other.Words);

    public override bool Equals(object? obj) => obj is WideSet other && Equals(other);

    public override int GetHashCode() => (int)(Hash >> 32);
}
