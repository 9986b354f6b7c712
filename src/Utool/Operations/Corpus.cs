using Utool.Operations.Corpora;
using Utool.Text;

namespace Utool;

/// <summary>Many USRs with their ids and sentences. They are read as they are asked for, and none is kept.</summary>
public sealed class Corpus
{
    private Corpus(IEnumerable<IEnumerable<CorpusItem>> parts, ReadOptions options, List<string> passedOver)
    {
        Parts = parts;
        Options = options;
        PassedOver = passedOver;
    }

    /// <summary>How its items are read.</summary>
    public ReadOptions Options { get; }

    /// <summary>The files in its folders, as far as it has been read, that are in no known format.</summary>
    public IReadOnlyList<string> PassedOver { get; }

    /// <summary>
    /// Going from part to part only cuts the text. Going through a part parses it, which any thread can do.
    /// </summary>
    internal IEnumerable<IEnumerable<CorpusItem>> Parts { get; }

    /// <summary>Files of MRSs, ACE's output, [incr tsdb()] profiles and folders of these, plain or gzipped.</summary>
    /// <param name="paths">Paths, <c>ex:</c> names, and "-" for standard input.</param>
    /// <param name="options">How to read them.</param>
    /// <param name="standardInput">Opens what "-" stands for; by default the console's input.</param>
    /// <exception cref="UtoolException">A path does not exist, or an option is bad.</exception>
    public static Corpus Open(
        IReadOnlyList<string> paths, ReadOptions? options = null, Func<Stream>? standardInput = null)
    {
        options ??= ReadOptions.Default;
        var reader = new CorpusReader(paths, options, standardInput ?? Console.OpenStandardInput);
        return new(reader.Chunks().Select(CorpusItem.In), options, reader.PassedOver);
    }

    /// <summary>One file that need not be on a disk.</summary>
    /// <param name="name">For errors, and to guess the codec by.</param>
    /// <param name="open">Opens it, each time that the corpus is read.</param>
    /// <param name="options">How to read it.</param>
    public static Corpus FromStream(string name, Func<Stream> open, ReadOptions? options = null)
    {
        options ??= ReadOptions.Default;
        return Named(name, ChunksOfFile(name, open, options), options);
    }

    /// <summary>One [incr tsdb()] profile that need not be on a disk.</summary>
    /// <param name="name">For errors.</param>
    /// <param name="openTable">Opens <c>relations</c> or a table by its name, or gives null if there is none.</param>
    /// <param name="options">How to read its MRSs.</param>
    public static Corpus FromProfile(string name, Func<string, Stream?> openTable, ReadOptions? options = null)
    {
        options ??= ReadOptions.Default;
        return Named(name, new Profile(name, openTable, options).Chunks(), options);
    }

    /// <summary>Texts of which each is exactly one item, in any format, even if it is empty or broken.</summary>
    public static Corpus FromTexts(IEnumerable<string> texts, ReadOptions? options = null)
    {
        options ??= ReadOptions.Default;
        return new(texts.Select(text => new[] { CorpusItem.Of(text, options) }), options, []);
    }

    /// <summary>The items in order, with the sentences that have no MRS. A broken item fails only when read.</summary>
    /// <exception cref="UtoolException">A file cannot be read, or is in no known format.</exception>
    public IEnumerable<CorpusItem> Items(CancellationToken cancellationToken = default)
    {
        foreach (var item in Parts.SelectMany(part => part))
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return item;
        }
    }

    private static Corpus Named(string name, IEnumerable<CorpusChunk> chunks, ReadOptions options) =>
        new(NamingFileErrors(name, chunks).Select(CorpusItem.In), options, []);

    private static IEnumerable<CorpusChunk> ChunksOfFile(string name, Func<Stream> open, ReadOptions options)
    {
        using var stream = new CorpusStream(open(), options.Limits);
        var file = new CorpusFile(stream, name, options);
        var codec = file.FindCodec() ?? throw CodecRegistry.CannotGuess(stream.Buffered).In(name);
        foreach (var chunk in file.Chunks(codec)) yield return chunk;
    }

    private static IEnumerable<CorpusChunk> NamingFileErrors(string name, IEnumerable<CorpusChunk> chunks)
    {
        using var next = chunks.GetEnumerator();
        while (true)
        {
            try
            {
                if (!next.MoveNext()) yield break;
            }
            catch (Exception error) when (InputFile.IsFileError(error))
            {
                throw InputFile.CannotRead(name, error);
            }
            yield return next.Current;
        }
    }
}
