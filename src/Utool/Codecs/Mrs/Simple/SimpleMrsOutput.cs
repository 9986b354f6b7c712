namespace Utool.Codecs.Mrs.Simple;

/// <summary>Writes SimpleMRS: one MRS to a line, or indented, with one predication to a line.</summary>
internal sealed class SimpleMrsOutput() : OutputCodec("mrs-simple", [".mrs"], new CodecOption("indent", "false", "true"))
{
    internal override bool WritesNonNets => true;

    /// <summary>An MRS as it stands, which need not be one that can be translated.</summary>
    public static string Text(MrsStructure mrs, bool indent)
    {
        var text = new TextBuffer();
        new SimpleMrsWriter(text, indent).Write(mrs);
        return text.ToString();
    }

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options)
    {
        bool indent = options["indent"] == "true";
        return new ResolvedMrsWriter(usr, this, SimpleMrsWriter.Name, (mrs, text, afterUse) =>
            new SimpleMrsWriter(text, indent, afterUse).Write(mrs));
    }
}
