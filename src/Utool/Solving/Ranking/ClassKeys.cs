using System.Runtime.InteropServices;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Folding;
using Utool.Solving.Scaffolds;

namespace Utool.Solving.Ranking;

/// <summary>
/// Gives two solved forms of a set the same key exactly if they are equivalent, in time linear in their size.
/// <para>
/// Leave out the floaters that permute with everything. Join each other fragment with the one above it if it hangs from a
/// hole of its own group, which gives <b>blocks</b>. The key says what the blocks are, and from which rigid hole or which
/// block each hangs. So <c>a(dog, a(cat, not(chase)))</c> and <c>a(cat, a(dog, not(chase)))</c> both have the block of
/// the two quantifiers, with <i>dog</i>, <i>cat</i> and <i>not</i> hanging from it. Loose floaters may
/// add their <see cref="OuterChains"/>.
/// </para>
/// <para>
/// No swap changes the key. And if two solved forms have the same key, the root of one is in the top block of the
/// other, or permutes with everything. So swaps lift it to the top there, and the same then holds for the parts.
/// </para>
/// </summary>
internal sealed class ClassKeys(Scaffold scaffold, Alphabet alphabet) : IEqualityComparer<ClassKeys.Seat[]>
{
    private const int None = -1;

    private readonly Fragments fragments = scaffold.Fragments;
    private readonly OuterChains? chains = OuterChains.AreNeededFor(scaffold) ? new(scaffold, alphabet) : null;

    // By fragment: the hole that it fills, the one above it once free floaters are left out, and the highest fragment
    // of its block.
    private readonly int[] sites = new int[scaffold.Fragments.Count];
    private readonly int[] holesAbove = new int[scaffold.Fragments.Count];
    private readonly int[] heads = new int[scaffold.Fragments.Count];

    // By a block's head: its member with the lowest number, which names it whatever order the block is in.
    private readonly int[] names = new int[scaffold.Fragments.Count];

    public static long Bytes(Seat[] key) => 48 + 12L * key.Length;

    /// <param name="preorder">Each fragment of a solved form, with the hole that it fills or -1.</param>
    public Seat[] Of(List<Hanging<int>> preorder)
    {
        List<int> seated = new(preorder.Count);
        sites.AsSpan().Fill(OuterChains.Absent);
        foreach (var (hole, fragment) in preorder)
        {
            sites[fragment] = hole;
            int above = KindOf(hole) == Alphabet.Free ? holesAbove[fragments.FragmentOf(hole)] : hole;
            holesAbove[fragment] = above;
            if (HasHoleOfKind(fragment, Alphabet.Free)) continue;
            bool joins = KindOf(above) != Letter.Rigid && HasHoleOfKind(fragment, KindOf(above));
            int head = heads[fragment] = joins ? heads[fragments.FragmentOf(above)] : fragment;
            names[head] = joins ? Math.Min(names[head], fragment) : fragment;
            seated.Add(fragment);
        }
        seated.Sort();
        var key = new Seat[seated.Count];
        for (int i = 0; i < seated.Count; i++) key[i] = SeatOf(seated[i]);
        if (chains is null) return key;
        chains.MoveOutwards(sites);
        return [.. key, .. Enumerable.Range(0, sites.Length).Select(each => new Seat(each, chains.ChainOf(each, sites), None))];
    }

    public bool Equals(Seat[]? one, Seat[]? other) => BytesOf(one).SequenceEqual(BytesOf(other));

    public int GetHashCode(Seat[] key)
    {
        var hash = default(HashCode);
        hash.AddBytes(BytesOf(key));
        return hash.ToHashCode();
    }

    private static ReadOnlySpan<byte> BytesOf(Seat[]? key) => MemoryMarshal.AsBytes(key.AsSpan());

    private int KindOf(int hole) => hole == None ? Letter.Rigid : alphabet.KindOf(hole);

    private bool HasHoleOfKind(int fragment, int kind)
    {
        foreach (int hole in fragments.Holes(fragment))
        {
            if (alphabet.KindOf(hole) == kind) return true;
        }
        return false;
    }

    private Seat SeatOf(int fragment)
    {
        int head = heads[fragment], above = holesAbove[head];
        if (KindOf(above) == Letter.Rigid) return new(names[head], above, BlockAbove: None);
        return new(names[head], RigidHoleAbove: None, names[heads[fragments.FragmentOf(above)]]);
    }

    /// <summary>A fragment's block, and where that hangs.</summary>
    internal readonly record struct Seat(int Block, int RigidHoleAbove, int BlockAbove);
}
