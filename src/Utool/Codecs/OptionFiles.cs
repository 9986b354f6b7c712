using Utool.Text;

namespace Utool.Codecs;

/// <summary>The files that a codec's options name, each read once however many USRs are written.</summary>
internal sealed class OptionFiles
{
    private readonly Lock gate = new();
    private Dictionary<string, object>? parsed;

    public T Read<T>(string path, Func<string, T> parse)
        where T : class
    {
        lock (gate)
        {
            parsed ??= [];
            if (parsed.GetValueOrDefault(path) is T known) return known;
            var content = InputFile.LoadRules(path, parse);
            parsed[path] = content;
            return content;
        }
    }
}
