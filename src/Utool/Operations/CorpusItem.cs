using System.Text;
using Utool.Operations.Corpora;
using Utool.Text;

namespace Utool;

/// <summary>One item of a <see cref="Corpus"/>.</summary>
public sealed class CorpusItem
{
    private readonly CorpusChunk chunk;
    private readonly string? wholeText;

    private CorpusItem(CorpusChunk chunk, UsrSource source, string? wholeText = null)
    {
        this.chunk = chunk;
        this.wholeText = wholeText;
        Source = source;
    }

    /// <summary>Its id, if the corpus gives it one.</summary>
    public string? Id => chunk.Id;

    /// <summary>Its file, if the corpus has several.</summary>
    public string? File => chunk.File;

    /// <summary>In a profile, the id of the result.</summary>
    public string? Result => chunk.Result;

    /// <summary>The sentence, if the corpus gives it.</summary>
    public string? Sentence => chunk.Sentence;

    /// <summary>Whether it is only a sentence for which the parser had no MRS.</summary>
    public bool IsUnparsed => chunk.IsUnparsed;

    /// <summary>The codec of its file, if that is known.</summary>
    public InputCodec? Codec => chunk.Format?.Codec;

    /// <summary>Its USR, for any request.</summary>
    public UsrSource Source { get; }

    /// <summary>The share of the corpus that comes before it, if that is known.</summary>
    internal double? Progress => chunk.Progress;

    /// <summary>Its own text. Null if it has none, or if that cannot be cut from its neighbours'.</summary>
    public string? GetText()
    {
        if (wholeText is not null) return wholeText;
        if (chunk.Format is null || chunk.Entries().Skip(1).Any()) return null;
        return Encoding.UTF8.GetString(SourceText.Repair(chunk.Text, chunk.Format.Legacy).Span);
    }

    internal static CorpusItem Of(string text, ReadOptions options) =>
        new(new(), UsrSource.FromText(text, options), text);

    internal static IEnumerable<CorpusItem> In(CorpusChunk chunk)
    {
        if (chunk.IsUnparsed)
        {
            var error = new UtoolException(ErrorCodes.NoInput, "the parser gave no MRS for this sentence");
            yield return new(chunk, new EntrySource(new(null, default, null, error)));
        }
        foreach (var entry in chunk.Entries()) yield return new(chunk, new EntrySource(entry));
    }

    private sealed class EntrySource(CorpusEntry entry) : UsrSource(entry.Format?.Options)
    {
        public override Usr Read(CancellationToken cancellationToken = default) => entry.Read(cancellationToken);

        public override MrsStructure? ReadMrs() => entry.Error is null ? entry.Mrs : throw entry.Error;
    }
}
