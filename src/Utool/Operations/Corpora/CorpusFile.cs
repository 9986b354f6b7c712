using System.Text;
using Utool.Codecs.Mrs;
using Utool.Codecs.Mrs.Simple;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>Cuts a file of MRSs, or ACE's output, into items as it comes.</summary>
internal sealed class CorpusFile(CorpusStream stream, string name, ReadOptions options)
{
    // Enough to pass comments, remarks and an XML prologue.
    private const int LongestPrologue = 64 << 10;

    private string? sentence;

    /// <summary>Shown in each row, if the corpus has several files.</summary>
    public string? Label { get; init; }

    /// <summary>Called for each sentence that the parser skipped.</summary>
    public Action? Skipped { get; init; }

    /// <summary>Whether a sentence without an MRS gets a chunk too.</summary>
    public bool IncludesUnparsed { get; init; }

    /// <summary>The codec that the options, the name or the content call for. Null if there is none.</summary>
    public InputCodec? FindCodec()
    {
        var codec = options.Codec is null ? options.Codecs.InputFor(name) : options.Codecs.Input(options.Codec);
        while (
            codec is null
            && (codec = options.Codecs.Recognise(stream.Buffered)) is null
            && stream.Buffered.Length < LongestPrologue
            && stream.Fill())
            continue;
        // Nothing at all is an empty corpus in any format.
        return codec ?? (stream.AtEnd && stream.Buffered.Trim(" \t\n"u8).IsEmpty ? new SimpleMrsReader() : null);
    }

    public IEnumerable<CorpusChunk> Chunks(InputCodec codec)
    {
        if (codec is not MrsReader reader)
        {
            while (!stream.IsOverfull && stream.Fill()) continue;
            yield return Take(new(0, stream.Buffered.Length), new(codec, options));
            yield break;
        }

        CorpusFormat? format = null;
        while (true)
        {
            if (reader.FindCut(stream.Buffered, stream.AtEnd) is { } cut)
            {
                format ??= new(codec, options, SourceText.DeclaredEncoding(stream.Buffered));
                if (reader is TermMrsReader terms && terms.IsNote(stream.Buffered[cut.Start..])) TakeNote(cut);
                else yield return Take(cut, format);
            }
            else if (stream.IsOverfull)
            {
                yield return Take(new(0, stream.Buffered.Length), null);
                SkipRestOfItem(reader);
            }
            else if (stream.AtEnd)
            {
                // Text in which not one item starts is in another format, unless it is an empty list.
                if (format is null && !reader.Recognises(stream.Buffered) && !stream.Buffered.Trim("[] \t\n"u8).IsEmpty)
                {
                    yield return Take(new(0, stream.Buffered.Length), new(codec, options));
                }
                yield break;
            }
            else
            {
                stream.Fill();
            }
        }
    }

    /// <summary>After an item that is too large: drops all up to the line where the next one starts.</summary>
    private void SkipRestOfItem(MrsReader reader)
    {
        while (stream.Fill())
        {
            for (int length; (length = stream.Buffered.IndexOf((byte)'\n')) >= 0;)
            {
                stream.Consume(length + 1);
                if (stream.Buffered.Length < 256) stream.Fill();
                if (reader.Recognises(stream.Buffered[..Math.Min(stream.Buffered.Length, 4096)].TrimStart(" \t"u8)))
                    return;
            }
            stream.Consume(stream.Buffered.Length);
        }
    }

    private void TakeNote(Cut cut)
    {
        var line = stream.Buffered[cut.Start..cut.End];
        if (line.StartsWith("SENT:"u8))
            sentence = Encoding.UTF8.GetString(SourceText.Repair(line[5..].Trim(" \t"u8).ToArray(), null).Span);
        if (line.StartsWith("SKIP:"u8))
        {
            sentence = null;
            Skipped?.Invoke();
        }
        stream.Consume(cut.End);
    }

    private CorpusChunk Take(Cut cut, CorpusFormat? format)
    {
        stream.Consume(cut.Start);
        int length = cut.End - cut.Start;
        bool fits = format is not null && length <= options.Limits.MaxInputBytes;
        var chunk = new CorpusChunk
        {
            Text = fits ? stream.Buffered[..length].ToArray() : default,
            Format = fits ? format : null,
            Error = fits ? null : options.Limits.TooLarge(),
            Line = stream.Line,
            Column = stream.Column,
            File = Label,
            Sentence = sentence,
            Progress = stream.Progress,
        };
        stream.Consume(length);
        return chunk;
    }
}
