namespace Utool.Codecs;

/// <summary>An output codec that makes its writer from a <see cref="CodecOutput"/> alone.</summary>
internal abstract class BundledOutput(
    string name,
    IReadOnlyList<string> extensions,
    params IReadOnlyList<CodecOption> options
) : OutputCodec(name, extensions, options)
{
    public abstract override GraphWriter CreateWriter(CodecOutput output);

    public sealed override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        CreateWriter(new CodecOutput(usr, options));
}
