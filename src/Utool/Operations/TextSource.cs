using Utool.Codecs.Mrs;

namespace Utool.Operations;

/// <summary>A USR that is yet to be read from a text, a file or a stream.</summary>
/// <param name="load">Gets the text as UTF-8. It is called once, since a pipe cannot be read again.</param>
/// <param name="fileName">Suggests the codec, and stands in front of errors.</param>
/// <param name="options">How to read it.</param>
internal sealed class TextSource(Func<Limits, ReadOnlyMemory<byte>> load, string? fileName, ReadOptions? options)
    : UsrSource(options)
{
    private ReadOnlyMemory<byte> utf8;
    private bool isLoaded;

    public override Usr Read(CancellationToken cancellationToken = default)
    {
        var codec = Load();
        try
        {
            return Usr.Read(utf8, codec, Options, cancellationToken);
        }
        catch (UtoolException error) when (fileName is not null && error.Code != ErrorCodes.BadOption)
        {
            throw error.InFile(fileName);
        }
    }

    public override MrsStructure? ReadMrs()
    {
        var codec = Load();
        try
        {
            Options.Limits.CheckInput(utf8.Length);
            codec ??= Options.Codecs.Recognise(utf8.Span) ?? throw CodecRegistry.CannotGuess(utf8.Span);
            return (codec as MrsReader)?.Parse(utf8).WithSentence(Options.Sentence);
        }
        catch (UtoolException error) when (fileName is not null)
        {
            throw error.InFile(fileName);
        }
    }

    /// <summary>Gets the text, and returns its codec if the options or the file's name give one.</summary>
    private InputCodec? Load()
    {
        var codec = Options.CodecFor(fileName);
        if (!isLoaded) utf8 = load(Options.Limits);
        isLoaded = true;
        return codec;
    }
}
