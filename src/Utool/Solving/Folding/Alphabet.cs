using Utool.Graphs;

namespace Utool.Solving.Folding;

/// <summary>
/// The kind of each hole: the number of its group, <see cref="Letter.Rigid"/> or <see cref="Free"/>. Two holes permute
/// if they are of one group, or if one is free. A floater has the kind of its BODY.
/// </summary>
internal sealed class Alphabet(int[] kinds)
{
    /// <summary>The kind of a BODY that permutes with everything. Its floater has no letter.</summary>
    public const int Free = -1;

    public int KindOf(int hole) => kinds[hole];

    public bool Permute(int hole, int other) =>
        kinds[hole] == Free || kinds[other] == Free || (kinds[hole] == kinds[other] && kinds[hole] != Letter.Rigid);

    /// <summary>Nothing permutes, so that each reading is a class of its own.</summary>
    public static Alphabet Rigid(Fragments fragments) => new(new int[fragments.NodeCount]);
}
