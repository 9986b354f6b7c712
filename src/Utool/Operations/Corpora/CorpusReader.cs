using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>The items of files, folders, profiles and standard input, in order.</summary>
/// <param name="paths">Paths, <c>ex:</c> names, and "-".</param>
/// <param name="options">How to read them.</param>
/// <param name="standardInput">Opens what "-" stands for.</param>
internal sealed class CorpusReader(IReadOnlyList<string> paths, ReadOptions options, Func<Stream> standardInput)
{
    /// <summary>The files in folders that are in no known format, and the links that lead nowhere.</summary>
    public List<string> PassedOver { get; } = [];

    /// <summary>Fails for a missing path before the first item, so that a typing error costs no long run.</summary>
    public IEnumerable<CorpusChunk> Chunks()
    {
        if (options.Codec is not null) options.Codecs.Input(options.Codec).ParseOptions(options.CodecOptions);
        var sources = new List<CorpusSource>();
        foreach (string path in paths)
        {
            try
            {
                sources.AddRange(new CorpusSources(PassedOver).Find(path));
            }
            catch (Exception error) when (InputFile.IsFileError(error))
            {
                throw InputFile.CannotRead(path, error);
            }
        }
        // A named file may be a pipe from a running parser, whose items must not wait for one another.
        bool mayHavePipes = sources.Exists(source => source.IsNamed && source.Profile is null);
        bool hasProfiles = sources.Exists(source => source.Profile is not null);
        return hasProfiles && !mayHavePipes ? ReadAhead.Of(Read(sources)) : Read(sources);
    }

    /// <summary>Moves on, unless the source turns out to be damaged.</summary>
    private static bool TryMove(IEnumerator<CorpusChunk> chunks, string path, out UtoolException? fault)
    {
        fault = null;
        try
        {
            return chunks.MoveNext();
        }
        catch (UtoolException error)
        {
            fault = error;
        }
        catch (Exception error) when (InputFile.IsFileError(error))
        {
            fault = InputFile.CannotRead(path == "-" ? "standard input" : path, error);
        }
        return false;
    }

    private IEnumerable<CorpusChunk> Read(List<CorpusSource> sources)
    {
        for (int i = 0; i < sources.Count; i++)
        {
            var source = sources[i];
            string? file = sources.Count > 1 ? source.Path : null;
            var fault = source.Error;
            using var chunks = ChunksOf(source).GetEnumerator();
            while (fault is null && TryMove(chunks, source.Path, out fault))
            {
                var chunk = chunks.Current;
                chunk.File = file;
                chunk.Progress = (i + chunk.Progress) / sources.Count;
                yield return chunk;
            }
            if (fault is null) continue;
            if (source.IsNamed || fault.Code == ErrorCodes.BadOption) throw fault;
            yield return new() { Error = fault, File = file };
        }
    }

    private IEnumerable<CorpusChunk> ChunksOf(CorpusSource source) =>
        source.Profile is { } folder
            ? new Profile(source.Path, folder.OpenTable, options).Chunks()
            : ChunksOfFile(source);

    private IEnumerable<CorpusChunk> ChunksOfFile(CorpusSource source)
    {
        string path = source.Path;
        using var stream = new CorpusStream(path == "-" ? standardInput() : InputFile.Open(path), options.Limits);
        var file = new CorpusFile(stream, path, options);
        if (file.FindCodec() is { } codec)
        {
            foreach (var chunk in file.Chunks(codec)) yield return chunk;
        }
        else
        {
            PassedOver.Add(source.IsNamed ? throw CodecRegistry.CannotGuess(stream.Buffered).In(path) : path);
        }
    }
}
