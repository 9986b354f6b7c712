using Utool.Drawing;

namespace Utool.Codecs.Latex;

/// <summary>Writes a reading as a formula, a tree or a graph for a paper. A USR's own graph is always drawn.</summary>
internal sealed class LatexOutput() : BundledOutput(
    "latex",
    [".tex"],
    new CodecOption("form", "formula", "tree", "graph"),
    new CodecOption("standalone", "false", "true"),
    new CodecOption("indent", "false", "true"),
    new CodecOption("nodes", "labels", "names", "both"),
    new CodecOption("variables", "false", "true"),
    new CodecOption("words", "false", "true"))
{
    internal override bool WritesNonNets => true;

    public override GraphWriter CreateWriter(CodecOutput output) => new Writer(output);

    private sealed class Writer(CodecOutput output) : GraphWriter, IListWriter
    {
        private readonly LatexForm form = Enum.Parse<LatexForm>(output.Options["form"], ignoreCase: true);
        private readonly bool isStandalone = output.Options["standalone"] == "true";
        private readonly bool isIndented = output.Options["indent"] == "true";
        private readonly PictureOptions picture = new()
        {
            Nodes = Enum.Parse<NodeText>(output.Options["nodes"], ignoreCase: true),
            Variables = output.Options["variables"] == "true",
            Words = output.Options["words"] == "true",
        };

        private LatexFormula? formula;
        private bool hasStarted;

        public override void Write(DominanceGraph graph, TextBuffer text)
        {
            var scene = Scene.Of(output.Usr, graph, picture);
            Whole(LatexForm.Graph, () => TikzWriter.Write(scene, text, output.CancellationToken), text);
        }

        public override void Write(Reading reading, TextBuffer text) => Whole(form, () => WriteBare(reading, text), text);

        public void Add(Reading reading, TextBuffer text)
        {
            if (hasStarted) text.Append("\n");
            else if (isStandalone) text.Append(LatexDocument.Start(form));
            hasStarted = true;
            Page(form, () => WriteBare(reading, text), text);
            text.Append("\n");
        }

        public void End(TextBuffer text)
        {
            if (hasStarted && isStandalone) text.Append(LatexDocument.End).Append("\n");
        }

        private void Whole(LatexForm kind, Action write, TextBuffer text)
        {
            if (isStandalone) text.Append(LatexDocument.Start(kind));
            Page(kind, write, text);
            if (isStandalone) text.Append("\n").Append(LatexDocument.End);
        }

        private void Page(LatexForm kind, Action write, TextBuffer text)
        {
            var (start, end) = isStandalone ? LatexDocument.Page(kind == LatexForm.Formula && !isIndented) : ("", "");
            text.Append(start);
            write();
            text.Append(end);
        }

        private void WriteBare(Reading reading, TextBuffer text)
        {
            switch (form)
            {
                case LatexForm.Formula:
                    formula ??= new(output.Usr, isIndented, picture.Words);
                    formula.Write(reading, text);
                    break;
                case LatexForm.Tree:
                    ForestWriter.Write(Scene.Of(reading, picture), text);
                    break;
                default:
                    TikzWriter.Write(Scene.Of(reading, picture with { Holes = true }), text, output.CancellationToken);
                    break;
            }
        }
    }
}
