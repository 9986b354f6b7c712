using System.Text;
using Utool.Text;

namespace Utool.Codecs;

/// <summary>The files that a codec's options name, each read and parsed once however many USRs are written.</summary>
internal sealed class OptionFiles
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, string> texts = [];
    private readonly Dictionary<string, object> parsed = [];

    public string Load(string path)
    {
        lock (gate)
        {
            if (texts.TryGetValue(path, out string? known)) return known;
            return texts[path] = Encoding.UTF8.GetString(InputFile.ReadText(path, Limits.Default).Span);
        }
    }

    public T Read<T>(string path, Func<string, T> parse)
        where T : class
    {
        lock (gate)
        {
            if (parsed.GetValueOrDefault(path) is T known) return known;
            string text = Load(path);
            try
            {
                return (T)(parsed[path] = parse(text));
            }
            catch (UtoolException error)
            {
                throw error.In(path);
            }
        }
    }
}
