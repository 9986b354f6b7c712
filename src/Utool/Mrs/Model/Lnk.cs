namespace Utool.Mrs.Model;

internal enum LnkKind
{
    /// <summary>Two vertices of the parser's chart: <c>&lt;1#2&gt;</c>.</summary>
    Vertices,

    /// <summary>Token numbers: <c>&lt;1 2 3&gt;</c>.</summary>
    Tokens,

    /// <summary>An edge of the chart: <c>&lt;@1&gt;</c>.</summary>
    Edge,
}

/// <summary>A link to the sentence that is no <see cref="CharacterSpan"/>. It is kept only to write it back.</summary>
internal sealed record Lnk(LnkKind Kind, int[] Numbers)
{
    public override string ToString() => Kind switch
    {
        LnkKind.Vertices => $"<{Numbers[0]}#{Numbers[1]}>",
        LnkKind.Edge => $"<@{Numbers[0]}>",
        _ => $"<{string.Join(' ', Numbers)}>",
    };
}
