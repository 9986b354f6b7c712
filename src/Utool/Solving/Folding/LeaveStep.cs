using System.Runtime.Intrinsics;
using Utool.Basics;
using Utool.Solving.Counting;
using Utool.Solving.Scaffolds;

namespace Utool.Solving.Folding;

/// <summary>
/// Closes an anchor's chain at its hole. It cuts each word in two: the lower part stays inside and must have no gap, and
/// the upper part goes on. So REE gives REE, EE and E; if the hole is of group E, only REE and EE, because a block of E at
/// the top of the hole can be swapped out of it, and is counted there.
/// <para>
/// Such a block cannot leave if it is <b>stuck</b>: the hole's owner has to stand above it. Its floaters that could leave
/// are then counted inside with it, and what goes on is marked to stay apart from the owner's block. A guest has to stay
/// inside, as it is counted in the chain where it stands, and so in a stuck block only if it is stuck itself.
/// </para>
/// </summary>
internal sealed class LeaveStep : Step
{
    private readonly Step input;
    private readonly Exit exit;
    private List<Cut>? cuts;

    public LeaveStep(Step input, Exit exit)
    {
        this.input = input;
        this.exit = exit;
        Foreign = input.Foreign;
    }

    public override ReadOnlySpan<Step> Inputs => new(in input);

    private bool IsTop => exit.Hole == Scaffold.None;

    public override Vector128<short> Parts(int input)
    {
        if (IsTop) return default;
        return exit.Owner != 0 ? Vector128<short>.One : AllBut(exit.Kind);
    }

    public override WordTable? Build(Budget budget)
    {
        WordTable? sum = null;
        foreach (var cut in Cuts(oneByOne: false))
        {
            var upper = cut.IsOnward ? WordTable.Plain(Arrangements.Tail(cut.Upper.Lengths.Span[1..]), budget) : cut.Upper;
            upper = IsTop ? WordTable.Of(upper.Count, [], budget) : upper.Filter(exit.Owner, exit.Guests, budget);
            if (cut.IsStuck && upper is not null)
            {
                var branches = Array.ConvertAll(upper.Branches, branch => branch with { Letter = KeptApart(branch.Letter) });
                upper = WordTable.Of(upper.Count, branches, budget);
            }
            sum = WordTable.Sum(sum, upper, budget);
        }
        return sum;
    }

    protected override Source Locate(Letter[] word, Natural index) => Pick(Sources(word), index);

    protected override Chain Assemble(Source source, Natural index, Replay replay)
    {
        var (floor, blocks) = input.Read(source.Word, index, replay);
        int highest = replay.Stack(exit.Anchor, floor);
        foreach (int[] block in blocks.AsSpan(0, source.Place)) highest = replay.Stack(highest, block);
        replay.Sites[highest] = exit.Hole;
        return new([], blocks[source.Place..]);
    }

    private Letter KeptApart(Letter first) => first.FusesWith(exit.Kind) ? first.With(Letter.Apart) : first;

    private IEnumerable<Source> Sources(Letter[] word)
    {
        Letter[] unmarked = word is [var first, .. var rest] ? [first.Without(Letter.Apart), .. rest] : word;
        foreach (var (lower, upper, isStuck, _) in cuts ??= Cuts(oneByOne: true))
        {
            if (word.Length > 0 && word[0] != (isStuck ? KeptApart(unmarked[0]) : unmarked[0])) continue;
            foreach (var (above, count) in upper.Unfilter(unmarked, 0, exit.Owner, exit.Guests))
                yield return new([.. lower, .. above], count, lower.Length);
        }
    }

    /// <param name="oneByOne">Whether each cut is wanted, with its lower part, or only what they add up to.</param>
    private List<Cut> Cuts(bool oneByOne)
    {
        List<Cut> found = [];
        List<Letter> lower = [];
        bool HasAllGuests(ulong marks) => (exit.FreeGuests & ~marks) == 0;
        void Follow(WordTable upper, Letter top, ulong marksBelowTop)
        {
            bool canLeave = top.FusesWith(exit.Kind);
            ulong marks = marksBelowTop | top.Bits;
            if ((!canLeave || top.Has(exit.Owner)) && HasAllGuests(canLeave ? marksBelowTop : marks))
                found.Add(new(oneByOne ? [.. lower] : [], upper, IsStuck: canLeave));
            if (!oneByOne && upper.Lengths.Length > 1)
            {
                if (HasAllGuests(marks)) found.Add(new([], upper, IsStuck: false, IsOnward: true));
                return;
            }
            foreach (var (next, rest) in upper.Branches)
            {
                if (next.FusesWith(top.Kind)) continue;
                lower.Add(next);
                Follow(rest, next, marks);
                lower.RemoveAt(lower.Count - 1);
            }
        }
        if (input.Table is not null) Follow(input.Table, Letter.Plain, 0);
        return found;
    }

    /// <summary>The place where a chain ends.</summary>
    /// <param name="Anchor">The chain's anchor.</param>
    /// <param name="Hole">Its hole, or <see cref="Scaffold.None"/> at the top, where nothing goes on.</param>
    /// <param name="Kind">The hole's kind.</param>
    /// <param name="Owner">The mark of the hole's fragment, if that has to stand above something in the chain; else 0.</param>
    /// <param name="Guests">The marks of the chain's guests.</param>
    /// <param name="FreeGuests">The marks of those that the hole's fragment does not keep inside.</param>
    internal readonly record struct Exit(int Anchor, int Hole, int Kind, ulong Owner, ulong Guests, ulong FreeGuests);

    /// <summary>An onward cut stands for all cuts after one or more letters of a plain table.</summary>
    private readonly record struct Cut(Letter[] Lower, WordTable Upper, bool IsStuck, bool IsOnward = false);
}
