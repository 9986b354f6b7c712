using Utool.Operations;
using Utool.Text;

namespace Utool.Server;

/// <summary>A parsed request. It guesses no codec, reads no file and knows no example.</summary>
internal sealed class Request(XmlTree root, CodecRegistry codecs, Limits limits)
{
    public XmlTree Root => root;

    private XmlTree UsrElement => root.Child("usr") is { } usr && usr["string"] is not null
        ? usr
        : throw new UtoolException(ErrorCodes.NoInput, "this command needs a <usr> with the attribute string");

    private string Codec =>
        UsrElement["codec"] ?? throw new UtoolException(ErrorCodes.NoInputCodec, "<usr> needs the attribute codec");

    public static Request Parse(string text, CodecRegistry codecs, Limits limits)
    {
        // The framer ends a request at the first letter of a DTD.
        if (text is [.., '<', '!', not '>'])
            throw new UtoolException(ErrorCodes.BadRequest, "a request cannot have a DTD");
        try
        {
            return new(XmlTree.Parse(text).Expect("utool"), codecs, limits);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.Syntax)
        {
            throw error.WithCode(ErrorCodes.BadRequest);
        }
    }

    public bool Flag(string attribute) =>
        root[attribute] is { } text
        && (
            bool.TryParse(text, out bool value)
                ? value
                : throw new UtoolException(ErrorCodes.BadOption, $"{attribute} must be true or false, not '{text}'"));

    public OutputFormat? OutputFormat() =>
        root["output-codec"] is { } name
            ? new OutputFormat(codecs.Output(name), root["output-codec-options"]).WithoutFiles()
            : null;

    public Usr ReadUsr(CancellationToken token) =>
        Usr.Parse(
            UsrElement["string"]!, new()
            {
                Codec = Codec,
                CodecOptions = UsrElement["codec-options"],
                Codecs = codecs,
                Limits = limits,
            },
            token);

    /// <summary>Without a USR, the client only wants the workbench to open.</summary>
    public DisplayRequest? ToDisplay(CancellationToken token)
    {
        if (root.Child("usr") is null) return null;
        ReadUsr(token);
        return new(UsrElement["string"]!, Codec, UsrElement["codec-options"], UsrElement["name"]);
    }
}
