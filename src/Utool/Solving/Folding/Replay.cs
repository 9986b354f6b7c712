using Utool.Solving.Scaffolds;

namespace Utool.Solving.Folding;

/// <summary>The reading that the steps of a fold are building.</summary>
internal sealed class Replay(Scaffold scaffold)
{
    /// <summary>For each fragment, the hole that it fills.</summary>
    public int[] Sites { get; } = new int[scaffold.Fragments.Count];

    /// <summary>Counts the readings that were built, so that a step can tell whether it had a part in the last.</summary>
    public long Reading { get; set; }

    /// <summary>Puts floaters, from the bottom up, above a fragment, and returns the highest.</summary>
    public int Stack(int lowest, int[] floaters)
    {
        foreach (int floater in floaters)
        {
            Sites[lowest] = scaffold.Body(floater);
            lowest = floater;
        }
        return lowest;
    }
}
