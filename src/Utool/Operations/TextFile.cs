using System.Text;
using Utool.Text;

namespace Utool;

/// <summary>Reads text as people save it: in any encoding, plain or gzipped.</summary>
public static class TextFile
{
    /// <summary>Reads a file, or a bundled example given as <c>ex:NAME</c>.</summary>
    /// <exception cref="UtoolException">It cannot be read, or is larger than the limit.</exception>
    public static string Load(string path, Limits? limits = null) =>
        Encoding.UTF8.GetString(InputFile.ReadText(path, limits ?? Limits.Default).Span);

    /// <summary>Reads the rest of a stream, which errors call by the given name.</summary>
    /// <exception cref="UtoolException">It cannot be read, or is larger than the limit.</exception>
    public static string Read(Stream stream, string name, Limits? limits = null) =>
        Encoding.UTF8.GetString(InputFile.ReadText(stream, name, limits ?? Limits.Default).Span);
}
