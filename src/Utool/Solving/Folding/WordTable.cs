using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// A number for each of some words, as a trie. Words run upwards, so the first letter is the lowest block. Tables never
/// change and share their branches. Null stands for the table without words.
/// <para>
/// A table is <b>plain</b> if all its letters are rigid and unmarked. It is then just a vector of
/// <see cref="Arrangements"/>, and gets its branches only if someone asks. When readings are counted, most of a trie is plain.
/// </para>
/// </summary>
internal sealed class WordTable
{
    /// <summary>One empty word.</summary>
    public static readonly WordTable One = new(Arrangements.Alone);

    private const int NodeBytes = 90;

    private Branch[]? branches;

    private WordTable(ReadOnlyMemory<Natural> lengths)
    {
        Count = lengths.Span[0];
        Lengths = lengths;
    }

    private WordTable(Natural count, Branch[] branches)
    {
        Count = count;
        this.branches = branches;
        SureOwners = count.IsZero ? Letter.Owners : 0;
        foreach (var (letter, rest) in branches)
        {
            Marks |= letter.Marks | rest.Marks;
            SureOwners &= letter.Marks | rest.SureOwners;
        }
    }

    /// <summary>The number for the empty word.</summary>
    public Natural Count { get; }

    /// <summary>One for each first letter.</summary>
    public Branch[] Branches => branches ??= Lengths.Length == 1 ? [] : [new(Letter.Plain, new(Lengths[1..]))];

    /// <summary>In a plain table, the number for the word of each length. Else it is empty.</summary>
    public ReadOnlyMemory<Natural> Lengths { get; }

    public bool IsPlain => !Lengths.IsEmpty;

    /// <summary>The marks that some word has.</summary>
    public ulong Marks { get; }

    /// <summary>The owners' marks that every word has.</summary>
    public ulong SureOwners { get; }

    /// <summary>Where a <see cref="TableMerger"/> has last seen it. This is only a hint, which the merger checks.</summary>
    public int LastPair { get; set; }

    public static WordTable? Of(Natural count, ReadOnlySpan<Branch> branches, Budget budget)
    {
        if (branches.IsEmpty && count.IsZero) return null;
        if (branches.IsEmpty) return count.IsOne ? One : Plain([count], budget);
        if (branches is [{ Rest.IsPlain: true } only] && only.Letter == Letter.Plain)
            return Plain([count, .. only.Rest.Lengths.Span], budget);
        budget.Charge(NodeBytes + count.Bytes + 16 * branches.Length);
        return new(count, [.. branches]);
    }

    /// <summary>The last number must not be 0.</summary>
    public static WordTable Plain(Natural[] lengths, Budget budget)
    {
        budget.Charge(NodeBytes + lengths.Length * lengths[^1].Bytes);
        return new(lengths);
    }

    /// <summary>Adds two tables word by word. It copies only the branches that both have.</summary>
    public static WordTable? Sum(WordTable? one, WordTable? other, Budget budget)
    {
        if (one is null || other is null) return one ?? other;
        if (one.IsPlain && other.IsPlain) return Plain(Arrangements.Sum(one.Lengths.Span, other.Lengths.Span), budget);
        List<Branch> branches = [.. one.Branches];
        foreach (var (letter, rest) in other.Branches) Add(branches, letter, rest, budget);
        return Of(one.Count + other.Count, CollectionsMarshal.AsSpan(branches), budget);
    }

    /// <summary>Adds the words that start with a letter to a table in the making.</summary>
    public static void Add(List<Branch> branches, Letter letter, WordTable? rest, Budget budget)
    {
        if (rest is null) return;
        for (int i = 0; i < branches.Count; i++)
        {
            if (branches[i].Letter != letter) continue;
            branches[i] = new(letter, Sum(branches[i].Rest, rest, budget)!);
            return;
        }
        branches.Add(new(letter, rest));
    }

    /// <summary>Drops the words with a forbidden mark, and takes the cleared marks off the others.</summary>
    public WordTable? Filter(ulong forbidden, ulong cleared, Budget budget)
    {
        if (((forbidden | cleared) & Marks) == 0) return this;
        var branches = new List<Branch>(Branches.Length);
        foreach (var (letter, rest) in Branches)
        {
            if (!letter.Has(forbidden)) Add(branches, letter.Without(cleared), rest.Filter(forbidden, cleared, budget), budget);
        }
        return Of(Count, CollectionsMarshal.AsSpan(branches), budget);
    }

    /// <summary>Sorts the words into tables by which of these marks they have.</summary>
    public List<(ulong Present, WordTable Words)> ByMarks(ulong marks, Budget budget)
    {
        if ((marks & Marks) == 0) return [(0, this)];
        List<(ulong Present, List<Branch> Branches)> sorted = Count.IsZero ? [] : [(0, [])];
        foreach (var (letter, rest) in Branches)
        {
            foreach (var (further, words) in rest.ByMarks(marks & ~letter.Bits, budget))
            {
                ulong present = further | (marks & letter.Bits);
                int place = sorted.FindIndex(each => each.Present == present);
                if (place < 0) sorted.Add((present, [new(letter, words)]));
                else sorted[place].Branches.Add(new(letter, words));
            }
        }
        if (sorted.Count == 1) return [(sorted[0].Present, this)];
        return sorted.ConvertAll(each => (each.Present, Of(each.Present == 0 ? Count : 0, [.. each.Branches], budget)!));
    }

    /// <summary>The words that <see cref="Filter"/> turns into the given one from this position on, with their numbers.</summary>
    public IEnumerable<(Letter[] Word, Natural Count)> Unfilter(Letter[] word, int position, ulong forbidden, ulong cleared)
    {
        var found = new List<(Letter[], Natural)>();
        var source = new Letter[word.Length - position];
        void Follow(WordTable table, int length)
        {
            if (length == source.Length)
            {
                if (!table.Count.IsZero) found.Add(([.. source], table.Count));
                return;
            }
            foreach (var (letter, rest) in table.Branches)
            {
                if (letter.Has(forbidden) || letter.Without(cleared) != word[position + length]) continue;
                source[length] = letter;
                Follow(rest, length + 1);
            }
        }
        Follow(this, 0);
        return found;
    }

    public Natural CountOf(Letter[] word)
    {
        var table = this;
        foreach (var letter in word)
        {
            table = Array.Find(table.Branches, branch => branch.Letter == letter).Rest;
            if (table is null) return 0;
        }
        return table.Count;
    }

    internal readonly record struct Branch(Letter Letter, WordTable Rest);
}
