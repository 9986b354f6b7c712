using System.Text;

namespace Utool.Workbench;

/// <summary>
/// Makes tabs of the files that the user picks. They come as bytes, in any encoding, plain or gzipped.
/// </summary>
internal sealed class Importer(ReadOptions options)
{
    /// <summary>
    /// The sentence of each example: its first line, up to the full stop, if that is a SENT or a comment.
    /// </summary>
    public static Dictionary<string, string> ExampleTitles()
    {
        var titles = new Dictionary<string, string>();
        foreach (string name in UtoolInfo.Examples)
        {
            string first = ExampleText(name).Split('\n', 2)[0].TrimEnd();
            if (first.Split(' ', 2) is not ["SENT:" or "%", var title]) continue;
            titles[name] = title.Split(". ", 2) is [var sentence, _] ? sentence + "." : title;
        }
        return titles;
    }

    public static Upload Example(string name) => new(name, [new(name, Encoding.UTF8.GetBytes(ExampleText(name)))]);

    public static Tab ListOf(string name, Corpus corpus, CancellationToken token) =>
        new() { Name = name, Corpus = [.. corpus.Items(token)], Repair = corpus.Options.Repair };

    public RuleFile Rules(Upload upload) => new(upload.Name, Text(upload.Files[0]));

    /// <summary>
    /// A list for a profile or a file of several USRs. Anything else is text to edit, even if broken.
    /// </summary>
    public Tab Open(Upload upload, CancellationToken token)
    {
        var given = options with { Codec = upload.Codec, CodecOptions = upload.Options };
        if (upload.Files is not [var file])
        {
            return ListOf(upload.Name, Corpus.FromProfile(upload.Name, table => Table(upload, table), given), token);
        }
        var corpus = Corpus.FromStream(file.Name, () => new MemoryStream(file.Data), given);
        if (HasSeveralItems(corpus, token)) return ListOf(upload.Name, corpus, token);
        string? codec = options.Codecs.InputFor(file.Name)?.Name;
        return new() { Name = upload.Name, Text = Text(file), Codec = codec, Options = upload.Options };
    }

    private static string ExampleText(string name) => TextFile.Load("ex:" + name);

    private static bool HasSeveralItems(Corpus corpus, CancellationToken token)
    {
        try
        {
            return corpus.Items(token).Skip(1).Any();
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.NoInputCodec)
        {
            return false;
        }
    }

    /// <summary>Of a table that is there both plain and gzipped, the first that is not empty.</summary>
    private static MemoryStream? Table(Upload upload, string table)
    {
        bool IsTable(PickedFile file) =>
            file.Name.ToLowerInvariant() is var name && (name == table || name == table + ".gz");
        var found = upload.Files.Where(IsTable).OrderBy(file => file.Data.Length == 0).FirstOrDefault();
        return found is null ? null : new(found.Data);
    }

    private string Text(PickedFile file) => TextFile.Read(new MemoryStream(file.Data), file.Name, options.Limits);
}
