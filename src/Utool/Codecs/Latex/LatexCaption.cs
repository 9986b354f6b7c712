using Utool.Drawing;

namespace Utool.Codecs.Latex;

/// <summary>The text at a node of a tree or a graph.</summary>
internal static class LatexCaption
{
    public static IEnumerable<string> Lines(Caption caption)
    {
        if (caption.Words is { } words) yield return $@"\textbf{{{LatexText.Escape(words)}}}";
        if (caption.Name is { } name)
        {
            yield return caption.IsNameAside ? $@"\textsl{{{LatexText.Escape(name)}}}" : LatexText.Escape(name);
        }
        foreach (string line in caption.Lines) yield return LatexText.Escape(line);
    }
}
