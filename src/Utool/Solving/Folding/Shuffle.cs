namespace Utool.Solving.Folding;

/// <summary>
/// How two words are merged, a letter at a time: the next block comes from one of them, or is made of a block of each.
/// It drops an owner's mark that is sure to come again further up.
/// </summary>
/// <param name="Owner">
/// If the right word belongs to a floater with demands on the left one, that floater's mark. The right word then starts
/// no lower than the last block with that mark.
/// </param>
/// <param name="Inherited">The marks that take its place, for a floater without a letter, which sinks into that block.</param>
/// <param name="First">The marks that the right word's first letter gets.</param>
internal readonly record struct Shuffle(ulong Owner = 0, ulong Inherited = 0, ulong First = 0)
{
    /// <summary>Appends all ways to go on from what is left of the two tables.</summary>
    /// <param name="left">What is left of the left table.</param>
    /// <param name="right">What is left of the right table.</param>
    /// <param name="hasStarted">Whether a letter of the right word has been taken.</param>
    /// <param name="moves">Takes the moves.</param>
    public void AddMoves(WordTable left, WordTable right, bool hasStarted, List<Move> moves)
    {
        ulong added = hasStarted ? 0 : First;
        foreach (var (own, leftRest) in left.Branches)
        {
            bool isDemanded = own.Has(Owner);
            if (isDemanded && hasStarted) continue;
            var letter = isDemanded ? own.Without(Owner).With(Inherited) : own;
            moves.Add(new(letter.Without(leftRest.SureOwners | right.SureOwners), leftRest, right, own, default));
            foreach (var (other, rightRest) in right.Branches)
            {
                if (!other.FusesWith(own.Kind)) continue;
                var fused = letter.With(other.Bits | added).Without(leftRest.SureOwners | rightRest.SureOwners);
                moves.Add(new(fused, leftRest, rightRest, own, other));
            }
        }
        foreach (var (other, rightRest) in right.Branches)
            moves.Add(new(other.With(added).Without(left.SureOwners), left, rightRest, default, other));
    }

    /// <summary>The next letter of the merged word, what is then left of the two tables, and the letters taken.</summary>
    internal readonly record struct Move(Letter Letter, WordTable Left, WordTable Right, Letter Own, Letter Other);
}
