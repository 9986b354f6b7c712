namespace Utool.Cli.Pipe;

/// <summary>Loads a rule file again only when it has changed, since that takes longer than a sentence.</summary>
internal sealed class RuleFiles<T>(Func<string, T> load)
    where T : class
{
    private const int MostFiles = 16;

    private readonly Dictionary<(string Path, DateTime Written, long Length), T> loaded = [];

    public T? Load(string? path)
    {
        if (path is null) return null;
        var version = (Path: path, Written: DateTime.MinValue, Length: 0L);
        if (File.Exists(path))
        {
            var file = new FileInfo(path);
            var target = (FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
            version = (path, target.LastWriteTimeUtc, target.Length);
        }
        if (loaded.TryGetValue(version, out var known)) return known;
        if (loaded.Count == MostFiles) loaded.Clear();
        return loaded[version] = load(path);
    }
}
