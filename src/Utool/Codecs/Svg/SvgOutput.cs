using Utool.Drawing;

namespace Utool.Codecs.Svg;

/// <summary>Draws a graph as a picture.</summary>
internal sealed class SvgOutput() : BundledOutput(
    "domgraph-svg",
    [".svg"],
    new CodecOption("nodes", "labels", "names", "both"),
    new CodecOption("variables", "false", "true"),
    new CodecOption("words", "false", "true"))
{
    public override bool HoldsMany => false;

    internal override bool WritesNonNets => true;

    public override GraphWriter CreateWriter(CodecOutput output) => new Writer(output, new()
    {
        Nodes = Enum.Parse<NodeText>(output.Options["nodes"], ignoreCase: true),
        Variables = output.Options["variables"] == "true",
        Words = output.Options["words"] == "true",
        Holes = true,
    });

    private sealed class Writer(CodecOutput output, PictureOptions options) : GraphWriter
    {
        public override void Write(DominanceGraph graph, TextBuffer text) =>
            SvgWriter.Write(Scene.Of(output.Usr, graph, options), text, output.CancellationToken);

        public override void Write(Reading reading, TextBuffer text) =>
            SvgWriter.Write(Scene.Of(reading, options), text, output.CancellationToken);
    }
}
