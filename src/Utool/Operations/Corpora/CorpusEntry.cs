using Utool.Codecs.Mrs;

namespace Utool.Operations.Corpora;

/// <summary>One item of a corpus: parsed if it is an MRS, but not yet translated.</summary>
/// <param name="Format">How it is read. Null if there is only an error.</param>
/// <param name="Utf8">The text of its chunk.</param>
/// <param name="Mrs">With its sentence and its places in the file. Null for a plain graph or an error.</param>
/// <param name="Error">Why it cannot be parsed.</param>
internal readonly record struct CorpusEntry(
    CorpusFormat? Format, ReadOnlyMemory<byte> Utf8, MrsStructure? Mrs, UtoolException? Error)
{
    /// <summary>Its USR. Throws if the item is broken.</summary>
    public Usr Read(CancellationToken token)
    {
        if (Error is not null) throw Error;
        var (codec, options, codecOptions, _) = Format!;
        if (Mrs is null) return Usr.Read(Utf8, codec, options, token);
        return ((MrsReader)codec).Translate(Mrs, new(Utf8, codecOptions, options, token)).ReadWith(codec, options);
    }
}
