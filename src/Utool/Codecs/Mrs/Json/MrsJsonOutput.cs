using Utool.Text;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Writes MRS-JSON: readings as a list, with one MRS to a line.</summary>
internal sealed class MrsJsonOutput() : OutputCodec("mrs-json", [".mrs.json"], new CodecOption("list", "false", "true"))
{
    public override Framing Framing => new() { Open = "[", Separator = ",\n", Close = "]" };

    internal override bool WritesNonNets => true;

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options)
    {
        bool asList = options["list"] == "true";
        return new ResolvedMrsWriter(usr, this, JsonText.Quote, (mrs, text, afterUse) =>
        {
            using var json = JsonText.WriterInto(text);
            // Readings stand in the list of the framing.
            bool wraps = asList && afterUse is null;
            if (wraps) json.WriteStartArray();
            new MrsJsonWriter(json, afterUse).Write(mrs);
            if (wraps) json.WriteEndArray();
        });
    }
}
