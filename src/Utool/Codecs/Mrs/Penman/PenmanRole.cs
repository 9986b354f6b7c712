using Utool.Mrs.Model;

namespace Utool.Codecs.Mrs.Penman;

/// <summary>The name of a link in PENMAN: <c>ARG1-NEQ</c>, or <c>RSTR-H-of</c> as seen from its target.</summary>
internal readonly record struct PenmanRole(string Role, string Post, bool IsInverted)
{
    /// <summary>Null if the name has no post, as a property's has not.</summary>
    public static PenmanRole? Parse(string name)
    {
        name = name.ToUpperInvariant();
        bool isInverted = false;
        for (; name.EndsWith("-OF", StringComparison.Ordinal); name = name[..^3]) isInverted = !isInverted;
        int dash = name.LastIndexOfAny(['-', '/']);
        string post = name[(dash + 1)..];
        return Dmrs.IsPost(post) ? new(name[..Math.Max(dash, 0)], post, isInverted) : null;
    }

    /// <summary>Whether a name without a post is a role all the same, and must not be taken for a property.</summary>
    public static bool IsArgument(string name)
    {
        string[] starts = ["ARG", "RSTR", "BODY", "BV", "L-INDEX", "R-INDEX", "L-HNDL", "R-HNDL"];
        return Array.Exists(starts, start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }
}
