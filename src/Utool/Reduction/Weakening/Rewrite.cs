using Utool.Solving.Sets;

namespace Utool.Reduction.Weakening;

/// <summary>A fragment that is plugged into a hole.</summary>
internal readonly record struct Plug(int Hole, int Fragment);

/// <summary>The content of one hole goes to another.</summary>
internal readonly record struct Move(int From, int To);

/// <summary>A rule applied to particular fragments: how they are plugged together before and after.</summary>
/// <param name="Root">The top fragment before.</param>
/// <param name="Before">The plugs that the rule matches, each after the plug of its hole's fragment.</param>
/// <param name="NewRoot">The top fragment after.</param>
/// <param name="After">The plugs that take their place, in the same kind of order.</param>
/// <param name="Moves">The holes whose content goes to another hole.</param>
internal sealed record Rewrite(int Root, Plug[] Before, int NewRoot, Plug[] After, Move[] Moves)
{
    /// <summary>What one takes, for the memory meter.</summary>
    public const int Bytes = 200;

    /// <summary>Whether it is just a <see cref="Rotation"/> of two fragments.</summary>
    public bool IsRotation { get; } = Before.Length == 1 && NewRoot != Root
        && Moves is [var move] && move.From == After[0].Hole && move.To == Before[0].Hole;

    /// <summary>Whether a fragment is one of those that it matches.</summary>
    public bool Matches(int fragment) => fragment == Root || Array.Exists(Before, plug => plug.Fragment == fragment);

    /// <summary>Whether all that it matches is in the set.</summary>
    public bool LiesIn(WideSet set)
    {
        foreach (var plug in Before)
        {
            if (!set.Contains(plug.Fragment)) return false;
        }
        return set.Contains(Root);
    }

    /// <summary>Where the content of a hole hangs afterwards.</summary>
    public int Destination(int node)
    {
        foreach (var (from, to) in Moves)
        {
            if (from == node) return to;
        }
        return node;
    }
}
