using Utool.Solving.Charts;

namespace Utool.Operations;

/// <summary>
/// Names a split by its root and its parts, as in "3 7,0,1 8,2": fragment 3 on top, with fragments 0 and 1 below its
/// node 7, and fragment 2 below node 8. So a split has the same key in a reduced chart as in the unreduced one.
/// </summary>
internal static class SplitKey
{
    public static string Of(Split split)
    {
        var parts = split.Parts.Select(part => $"{part.Node},{string.Join(',', part.Subgraph.Fragments.ToArray())}");
        return $"{split.Root} {string.Join(' ', parts.Order(StringComparer.Ordinal))}";
    }

    /// <summary>Holds for every split but the one with this key.</summary>
    public static Func<Split, bool> AllBut(string key)
    {
        // The root and the size rule out nearly all splits without spelling their keys.
        _ = int.TryParse(key.Split(' ')[0], out int root);
        int size = 1 + key.Count(letter => letter == ',');
        return split => split.Root != root || split.Origin.Size != size || Of(split) != key;
    }
}
