namespace Utool.Server;

/// <summary>
/// Turns the attributes that commands share into parts of the library's requests. It guesses no codec, reads no file
/// and knows no example.
/// </summary>
internal sealed class Request(Element root, CodecRegistry codecs, Limits limits)
{
    public Element Root => root;

    private Element UsrElement => root.Child("usr") is { } usr && usr["string"] is not null
        ? usr
        : throw new UtoolException(ErrorCodes.NoInput, "this command needs a <usr> with the attribute string");

    public Selection Selection() =>
        Utool.Selection.Parse(root["skip"], root["limit"], root["sample"], root["seed"], root["best"]);

    /// <summary>Null if it names no output codec.</summary>
    public WriteOptions? Output() => root["output-codec"] is { } name
        ? new() { Codec = codecs.Output(name).Name, CodecOptions = root["output-codec-options"] }
        : null;

    public UsrSource Source() => UsrSource.FromText(UsrElement["string"]!, ReadOptions());

    /// <summary>Without a USR, the client only wants the workbench to open.</summary>
    public DisplayRequest? ToDisplay(CancellationToken token)
    {
        if (root.Child("usr") is null) return null;
        var options = Source().Read(token).Options;
        return new(UsrElement["string"]!, options.Codec!, options.CodecOptions, UsrElement["name"])
        {
            Repair = options.Repair,
            Sentence = options.Sentence,
        };
    }

    private ReadOptions ReadOptions()
    {
        var usr = UsrElement;
        if (usr["codec"] is null) throw new UtoolException(ErrorCodes.NoInputCodec, "<usr> needs the attribute codec");
        return new()
        {
            Codec = usr["codec"],
            CodecOptions = usr["codec-options"],
            Repair = root.Flag("repair"),
            Sentence = usr["sentence"],
            Codecs = codecs,
            Limits = limits,
        };
    }
}
