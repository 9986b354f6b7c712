using Utool.Codecs.Mrs;
using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>Cuts a file of MRSs, a parser's log or a treebank export into items as it comes.</summary>
internal sealed class CorpusFile(CorpusStream stream, string name, ReadOptions options)
{
    // Enough to pass comments, remarks and an XML prologue.
    private const int LongestPrologue = 64 << 10;

    // Enough of a line to see whether an item starts there.
    private const int StartOfLine = 256;

    /// <summary>The codec that the options, the name or the content call for. Null if there is none.</summary>
    public InputCodec? FindCodec()
    {
        var codec = options.Codec is null ? options.Codecs.InputFor(name) : options.Codecs.Input(options.Codec);
        while ((codec ??= options.Codecs.Recognise(stream.Buffered)) is null)
        {
            if (stream.Buffered.Length >= LongestPrologue || !stream.Fill()) break;
        }
        // Nothing at all is an empty corpus in any format.
        bool isEmpty = stream.AtEnd && LogLine.Unindented(stream.Buffered).IsEmpty;
        return codec ?? (isEmpty ? options.Codecs.Input("mrs-simple") : null);
    }

    public IEnumerable<CorpusChunk> Chunks(InputCodec codec) => codec is MrsReader reader ? Cut(reader) : Whole(codec);

    private IEnumerable<CorpusChunk> Whole(InputCodec codec)
    {
        while (!stream.IsOverfull && stream.Fill()) continue;
        yield return Take(new(0, stream.Buffered.Length), new(codec, options));
    }

    private IEnumerable<CorpusChunk> Cut(MrsReader reader)
    {
        var cutter = reader.CreateCutter();
        CorpusFormat? format = null;
        UtoolException? firstStray = null;
        bool hasChunks = false;
        while (true)
        {
            if (cutter.Next(stream.Buffered, stream.AtEnd) is { } cut)
            {
                format ??= new(reader, options, SourceText.DeclaredEncoding(stream.Buffered));
                if (cut.Kind == CutKind.Stray) firstStray ??= stream.InFile(reader.NoItem(stream.Buffered, cut.Start));
                if (cut.Kind is CutKind.Remark or CutKind.Stray)
                {
                    stream.Consume(cut.End);
                    continue;
                }
                hasChunks = true;
                yield return Take(cut, format);
            }
            else if (stream.IsOverfull)
            {
                hasChunks = true;
                yield return new() { Error = options.Limits.TooLarge(), Progress = stream.Progress };
                SkipRestOfItem(cutter);
            }
            else if (stream.AtEnd)
            {
                // Text in which not one item starts is in another format.
                if (!hasChunks && firstStray is not null) yield return new() { Error = firstStray };
                yield break;
            }
            else
            {
                stream.Fill();
            }
        }
    }

    /// <summary>After an item that is too large: drops all up to the line where the next one starts.</summary>
    private void SkipRestOfItem(Cutter cutter)
    {
        do
        {
            while (stream.Buffered.IndexOf((byte)'\n') is >= 0 and var length)
            {
                stream.Consume(length + 1);
                if (stream.Buffered.Length < StartOfLine) stream.Fill();
                if (cutter.ResumesAt(stream.Buffered)) return;
            }
            stream.Consume(stream.Buffered.Length);
        } while (stream.Fill());
    }

    private CorpusChunk Take(Cut cut, CorpusFormat format)
    {
        stream.Consume(cut.Start);
        var text = stream.Buffered[..(cut.End - cut.Start)];
        var start = stream.Place;
        UtoolException? error = null;
        if (cut.Kind == CutKind.Fault) error = new(ErrorCodes.Syntax, cut.Reason!, start.Line, start.Column);
        else if (text.Length > options.Limits.MaxInputBytes) error = options.Limits.TooLarge();
        bool isReadable = error is null && cut.Kind != CutKind.Unparsed;
        var chunk = new CorpusChunk
        {
            Text = isReadable ? Copy(text, cut.Kind) : null,
            Format = isReadable ? format : null,
            Error = error,
            IsUnparsed = cut.Kind == CutKind.Unparsed,
            Start = start,
            Id = cut.Label.Id,
            Result = cut.Label.Result,
            Sentence = cut.Label.Sentence,
            Progress = stream.Progress,
        };
        stream.Consume(text.Length);
        return chunk;
    }

    private static byte[] Copy(ReadOnlySpan<byte> text, CutKind kind) =>
        kind == CutKind.EscapedItem ? AceRecord.Unescape(text) : text.ToArray();
}
