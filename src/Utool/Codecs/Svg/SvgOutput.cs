using Utool.Drawing;

namespace Utool.Codecs.Svg;

/// <summary>Draws a graph as a picture.</summary>
internal sealed class SvgOutput() : OutputCodec("domgraph-svg", [".svg"],
    new CodecOption("nodes", "labels", "names", "both"))
{
    public override bool HoldsMany => false;

    internal override bool WritesNonNets => true;

    public static NodeText ParseNodeText(string? value) =>
        value switch { "names" => NodeText.Names, "both" => NodeText.Both, _ => NodeText.Labels };

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new SvgWriter(usr, ParseNodeText(options["nodes"]), CancellationToken.None);
}
