using Utool.Drawing;

namespace Utool;

/// <summary>What stands at the nodes of a <see cref="Picture"/>.</summary>
public enum NodeText
{
    /// <summary>Their labels. Holes are empty rings.</summary>
    Labels,

    /// <summary>Their names: for an MRS, the handles.</summary>
    Names,

    /// <summary>Names above labels.</summary>
    Both,
}

/// <summary>What a <see cref="Picture"/> shows.</summary>
public sealed record PictureOptions
{
    /// <summary>Labels, names or both.</summary>
    public NodeText Nodes { get; init; }

    /// <summary>Whether an MRS's predicates show their individuals, whatever its <c>labelStyle</c>.</summary>
    public bool Variables { get; init; }

    /// <summary>Whether scope-bearers show their words, where the sentence is known.</summary>
    public bool Words { get; init; }

    /// <summary>Whether a reading keeps its holes. Otherwise each gives way to the fragment that fills it.</summary>
    public bool Holes { get; init; }

    /// <summary>Pairs of which the first was chosen to outscope the second. A graph gets an edge for each.</summary>
    public IReadOnlyList<ScopePair> Choices { get; init; } = [];
}

/// <summary>Draws graphs and readings as SVG.</summary>
public static class Picture
{
    /// <summary>A USR's graph as an SVG element.</summary>
    /// <exception cref="UtoolException">It is too large to draw, or a choice names no node.</exception>
    public static string OfGraph(Usr usr, PictureOptions options, CancellationToken cancellationToken = default) =>
        Svg(Scene.Of(usr, usr.Graph, options), cancellationToken);

    /// <summary>A reading's tree as an SVG element.</summary>
    /// <exception cref="UtoolException">It is too large to draw.</exception>
    public static string OfReading(
        Reading reading, PictureOptions options, CancellationToken cancellationToken = default) =>
        Svg(Scene.Of(reading, options), cancellationToken);

    private static string Svg(Scene scene, CancellationToken token)
    {
        var text = new TextBuffer();
        SvgWriter.Write(scene, text, token);
        return text.ToString();
    }
}
