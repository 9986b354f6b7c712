namespace Utool.Solving.Folding;

/// <summary>
/// One block of a chain: a run of floaters of one group, in any order, or a single rigid floater. Its marks say what
/// later steps must know about the floaters in it.
/// </summary>
internal readonly record struct Letter(ulong Bits)
{
    /// <summary>The kind of a floater that permutes with no other. The groups are numbered from 1.</summary>
    public const int Rigid = 0;

    public const int MostKinds = 8;

    /// <summary>The block has left a restriction, and must not become one with the block of that restriction's floater.</summary>
    public const ulong Apart = 1UL << 3;

    public const int MostGuests = 10;

    /// <summary>The marks for guests, which say that the block is tied above that guest, or holds it.</summary>
    public const ulong Guests = ((1UL << MostGuests) - 1) << FirstGuestBit;

    public const int MostOwners = 64 - FirstOwnerBit;

    public const ulong Owners = ulong.MaxValue << FirstOwnerBit;

    private const int FirstGuestBit = 4;
    private const int FirstOwnerBit = FirstGuestBit + MostGuests;

    /// <summary>A rigid floater without marks.</summary>
    public static Letter Plain => default;

    public int Kind => (int)(Bits % MostKinds);

    public ulong Marks => Bits & ~(MostKinds - 1UL);

    public static Letter OfKind(int kind) => new((ulong)kind);

    /// <summary>The mark of the guest with this number among those of one chain.</summary>
    public static ulong Guest(int number) => 1UL << (FirstGuestBit + number);

    /// <summary>The mark which says that the owner with this number has to stand above something in the block.</summary>
    public static ulong Owner(int number) => 1UL << (FirstOwnerBit + number);

    public bool Has(ulong marks) => (Bits & marks) != 0;

    public Letter With(ulong marks) => new(Bits | marks);

    public Letter Without(ulong marks) => new(Bits & ~marks);

    /// <summary>Whether it would be one block with a neighbour of that kind. Two such letters in a row are a gap.</summary>
    public bool FusesWith(int kind) => Kind == kind && kind != Rigid;
}
