using Utool.Mrs.Translation;

namespace Utool.Mrs.Findings;

/// <summary>An argument whose role looks like a slip of the finger for another.</summary>
internal readonly record struct Typo(Predication Predication, Argument Argument, string Meant)
{
    /// <summary>Whether a quantifier or a noun is not recognised because of it.</summary>
    public bool AffectsScope => Meant is "RSTR" or "ARG0";

    public override string ToString() =>
        $"the role {Argument.Role} of {Terms.Of(Predication)} is probably a mistyped {Meant}";
}

/// <summary>
/// Finds mistyped roles. Grammars are free to make up roles, so only those count that are one slip away from a common
/// role that the predication lacks.
/// </summary>
internal static class Roles
{
    private static readonly string[] Common =
        ["ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "RSTR", "BODY", "L-HNDL", "R-HNDL", "L-INDEX", "R-INDEX"];

    public static List<Typo> Typos(MrsStructure mrs)
    {
        var typos = new List<Typo>();
        foreach (var predication in mrs.Predications)
        {
            foreach (var argument in predication.Arguments)
            {
                if (argument.Variable is null || IsKnown(argument.Role)) continue;
                if (Meant(predication, argument.Role) is { } meant) typos.Add(new(predication, argument, meant));
            }
        }
        return typos;
    }

    private static string? Meant(Predication predication, string role)
    {
        string? meant = role == "ARGO" ? "ARG0" : Array.Find(Common, common => IsOneSlipFrom(role, common));
        return meant is null || predication.Arguments.Any(argument => argument.Role == meant) ? null : meant;
    }

    /// <summary>ARG with any one letter or digit is a role of its own, except for the O that stands for a 0.</summary>
    private static bool IsKnown(string role) =>
        role is ['A', 'R', 'G'] or ['A', 'R', 'G', not 'O'] or "RSTR" or "BODY" || Common.Contains(role);

    /// <summary>One letter is added, left out or changed, or two neighbours are swapped.</summary>
    private static bool IsOneSlipFrom(ReadOnlySpan<char> typed, ReadOnlySpan<char> meant)
    {
        int same = typed.CommonPrefixLength(meant);
        typed = typed[same..];
        meant = meant[same..];
        if (typed.IsEmpty || meant.IsEmpty) return typed.Length + meant.Length == 1;

        bool isSwap = typed.Length > 1 && meant.Length > 1 && typed[0] == meant[1] && typed[1] == meant[0];
        return typed[1..].SequenceEqual(meant)
            || typed.SequenceEqual(meant[1..])
            || typed[1..].SequenceEqual(meant[1..])
            || (isSwap && typed[2..].SequenceEqual(meant[2..]));
    }
}
