using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>The items of files, folders, profiles and standard input, in order.</summary>
/// <param name="paths">Paths, <c>ex:</c> names, and "-".</param>
/// <param name="options">How to read them.</param>
/// <param name="standardInput">Opens what "-" stands for.</param>
internal class CorpusReader(IReadOnlyList<string> paths, ReadOptions options, Func<Stream> standardInput)
{
    private int unparsed;

    /// <summary>The sentences for which the parser had no MRS. They get no row.</summary>
    public int Unparsed => unparsed;

    /// <summary>Whether a sentence without an MRS gets a chunk too.</summary>
    public bool IncludesUnparsed { get; init; }

    /// <summary>The files in folders that are in no known format.</summary>
    public List<string> PassedOver { get; } = [];

    /// <summary>Fails for a missing path before the first item, so that a typing error costs no long run.</summary>
    public IEnumerable<CorpusChunk> Chunks()
    {
        if (options.Codec is not null) options.Codecs.Input(options.Codec).ParseOptions(options.CodecOptions);
        var sources = new List<(string Path, bool IsNamed)>();
        foreach (string path in paths)
        {
            Guard(path, () =>
            {
                if (Directory.Exists(path)) sources.AddRange(Walk(path).Select(file => (file, false)));
                else sources.Add((path, true));
                if (path != "-" && !Path.Exists(path)) InputFile.Open(path).Dispose();
                return true;
            });
        }
        return Read(sources);
    }

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (InputFile.IsFileError(error))
        {
            throw InputFile.CannotRead(path == "-" ? "standard input" : path, error);
        }
    }

    /// <summary>Files and profiles by name. Hidden entries and links to folders are left out.</summary>
    private static IEnumerable<string> Walk(string folder) =>
        Profile.IsProfile(folder)
            ? [folder]
            : Directory
                .EnumerateFileSystemEntries(folder)
                .Where(entry => !Path.GetFileName(entry).StartsWith('.'))
                .Order(StringComparer.Ordinal)
                .SelectMany(entry =>
                    !Directory.Exists(entry) ? [entry]
                    : new DirectoryInfo(entry).LinkTarget is null || Profile.IsProfile(entry) ? Walk(entry)
                    : []);

    private IEnumerable<CorpusChunk> Read(List<(string Path, bool IsNamed)> sources)
    {
        for (int i = 0; i < sources.Count; i++)
        {
            var (path, isNamed) = sources[i];
            using var chunks = ReadSource(path, isNamed, sources.Count > 1 ? path : null).GetEnumerator();
            Func<bool> moveNext = chunks.MoveNext;
            while (Guard(path, moveNext))
            {
                chunks.Current.Progress = (i + chunks.Current.Progress) / sources.Count;
                yield return chunks.Current;
            }
        }
    }

    private IEnumerable<CorpusChunk> ReadSource(string path, bool isNamed, string? label)
    {
        void Skipped() => unparsed++;
        if (Directory.Exists(path))
        {
            var profile = new Profile(
                path, table => Profile.FileIn(path, table) is { } file ? InputFile.Open(file) : null, options)
            {
                Label = label,
                Skipped = Skipped,
                IncludesUnparsed = IncludesUnparsed,
            };
            foreach (var chunk in profile.Chunks()) yield return chunk;
            yield break;
        }

        using var stream = new CorpusStream(path == "-" ? standardInput() : InputFile.Open(path), options.Limits);
        var file = new CorpusFile(stream, path, options) { Label = label, Skipped = Skipped, IncludesUnparsed = IncludesUnparsed };
        if (file.FindCodec() is { } codec)
        {
            foreach (var chunk in file.Chunks(codec)) yield return chunk;
        }
        else
        {
            PassedOver.Add(isNamed ? throw CodecRegistry.CannotGuess().In(path) : path);
        }
    }
}
