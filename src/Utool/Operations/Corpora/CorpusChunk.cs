using System.Text;
using Utool.Codecs.Mrs;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// A piece of a corpus that is cut out but not yet parsed, so that parsing can go on on all cores. It nearly
/// always holds one item.
/// </summary>
internal sealed class CorpusChunk
{
    /// <summary>UTF-8, or text in a legacy code page.</summary>
    public ReadOnlyMemory<byte> Text { get; init; }

    /// <summary>Null if there is no text to read.</summary>
    public CorpusFormat? Format { get; init; }

    public UtoolException? Error { get; init; }

    /// <summary>Where the text starts in its file.</summary>
    public SourcePlace Start { get; init; } = new(1, 1);

    /// <summary>Its file or profile, if the corpus has several.</summary>
    public string? File { get; set; }

    /// <summary>The item's id in a profile, an export or PENMAN's metadata.</summary>
    public string? Id { get; init; }

    /// <summary>Which of the item's results it is.</summary>
    public string? Result { get; init; }

    public string? Sentence { get; init; }

    /// <summary>Whether it stands for a sentence for which the parser had no MRS. It has no entries then.</summary>
    public bool IsUnparsed { get; init; }

    /// <summary>The share of the corpus that comes before it, if that is known.</summary>
    public double? Progress { get; set; }

    public IEnumerable<Func<CancellationToken, Usr>> Items() =>
        Entries().Select(entry => new Func<CancellationToken, Usr>(entry.Read));

    /// <summary>Parses the chunk.</summary>
    public IEnumerable<CorpusEntry> Entries()
    {
        if (IsUnparsed) yield break;
        if (Format is null)
        {
            yield return new(null, default, null, Error);
            yield break;
        }
        var utf8 = SourceText.Repair(Text, Format.Legacy);
        if (Format.Codec is not MrsReader reader)
        {
            yield return new(Format, utf8, null, null);
            yield break;
        }
        var source = new SourceMap(utf8, Start);
        bool isEmpty = true;
        foreach (var (mrs, error) in reader.ReadItems(source))
        {
            isEmpty = false;
            yield return new(Format, utf8, mrs?.WithSentence(Sentence), error is null ? null : source.InFile(error));
        }
        if (isEmpty) yield return new(Format, utf8, null, source.InFile(reader.NoItem(utf8.Span, 0)));
    }
}

/// <summary>How the items of one file are read. <c>Legacy</c> is the code page that the file declares.</summary>
internal sealed record CorpusFormat(
    InputCodec Codec, ReadOptions Options, Dictionary<string, string> CodecOptions, Encoding? Legacy)
{
    public CorpusFormat(InputCodec codec, ReadOptions options, Encoding? legacy = null)
        : this(codec, options, codec.ParseOptions(options.CodecOptions), legacy)
    {
    }
}
