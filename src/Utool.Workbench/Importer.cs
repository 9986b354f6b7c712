using System.Text;
using Utool.Operations.Corpora;
using Utool.Text;

namespace Utool.Workbench;

/// <summary>
/// Makes tabs of the files that the user picks. They come as bytes, in any encoding, plain or gzipped.
/// </summary>
internal sealed class Importer(ReadOptions options)
{
    public static Upload Example(string name)
    {
        using var file = Examples.Open(name);
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return new(name, [new(name, bytes)]);
    }

    public RuleFile Rules(Upload upload) => new(upload.Name, Text(upload.Files[0]));

    /// <summary>
    /// A list for a profile or a file of several USRs. Anything else is text to edit, even if it is broken.
    /// </summary>
    public Tab Open(Upload upload, CancellationToken token)
    {
        var given = options with { Codec = upload.Codec, CodecOptions = upload.Options };
        List<CorpusChunk> Cut(IEnumerable<CorpusChunk> chunks) =>
            [.. chunks.TakeWhile(_ => !token.IsCancellationRequested)];
        try
        {
            if (upload.Files is not [var file])
            {
                return new()
                {
                    Name = upload.Name,
                    Corpus = Cut(new Profile(upload.Name, table => Table(upload, table), given).Chunks())
                };
            }
            using var stream = new CorpusStream(new MemoryStream(file.Data), options.Limits);
            var corpus = new CorpusFile(stream, file.Name, given);
            var codec = corpus.FindCodec();
            var chunks = codec is null ? [] : Cut(corpus.Chunks(codec));
            token.ThrowIfCancellationRequested();
            return chunks.SelectMany(chunk => chunk.Items()).Skip(1).Any()
                ? new() { Name = upload.Name, Corpus = chunks }
                : new()
                {
                    Name = upload.Name,
                    Text = Text(file),
                    Codec = options.Codecs.InputFor(file.Name)?.Name,
                    Options = upload.Options
                };
        }
        catch (Exception error) when (InputFile.IsFileError(error))
        {
            throw InputFile.CannotRead(upload.Name, error);
        }
    }

    private static MemoryStream? Table(Upload upload, string table) =>
        upload.Files.Where(file => file.Name.ToLowerInvariant() is var name && (name == table || name == table + ".gz"))
            .OrderBy(file => file.Data.Length == 0).FirstOrDefault() is { } found ? new(found.Data) : null;

    private string Text(PickedFile file) =>
        Encoding.UTF8.GetString(InputFile.ReadText(new MemoryStream(file.Data), file.Name, options.Limits).Span);
}
