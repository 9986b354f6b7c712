using System.Text;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>A folder as it was listed once, which may be a profile.</summary>
internal sealed class Folder
{
    private const string VirtualFile = "virtual";

    /// <param name="path">As the user would write it.</param>
    /// <param name="realPath">As the system resolves it.</param>
    public Folder(string path, string realPath)
    {
        Name = path;
        RealPath = realPath;
        var names = Directory.EnumerateFileSystemEntries(realPath).Select(entry => Path.GetFileName(entry));
        Entries = [.. names.Where(name => !name.StartsWith('.')).Order(StringComparer.Ordinal)];
    }

    /// <summary>Its path as the user would write it.</summary>
    public string Name { get; }

    public string RealPath { get; }

    /// <summary>Its entries by name, without the hidden ones.</summary>
    public string[] Entries { get; }

    /// <summary>Whether its files are tables. A skeleton's are, and so are those beside a set of skeletons.</summary>
    public bool HasSchema => FileOf(Profile.Schema) is not null;

    public bool HasResults => HasSchema && FileOf("result") is not null;

    /// <summary>Whether it is a virtual profile, which only names other profiles.</summary>
    public bool IsVirtual => !HasResults && FileOf(VirtualFile) is not null;

    public static Folder At(string path) => new(path, SystemPath.Resolve(path) ?? path);

    /// <summary>Opens a table, or returns null if there is none.</summary>
    public Stream? OpenTable(string table) => FileOf(table) is { } file ? InputFile.Open(file.FullName) : null;

    /// <summary>The profiles that a virtual one names: one to a line, as Lisp strings.</summary>
    public IEnumerable<string> Members()
    {
        string text = Encoding.UTF8.GetString(InputFile.ReadText(FileOf(VirtualFile)!.FullName, Limits.Default).Span);
        var lines = text.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Where(line => line[0] != ';').Select(line => line[0] == '"' ? line.Split('"')[1] : line);
    }

    /// <summary>
    /// The path of a member, or null. Its name counts from the home of all profiles, which is some folder above.
    /// </summary>
    public string? FindMember(string member)
    {
        bool namesItself = Path.GetFileName(Name.TrimEnd('/', '\\')) is not ("" or "." or "..");
        string parent = Path.GetDirectoryName(Name.TrimEnd('/', '\\')) ?? "";
        string sibling = Path.Combine(parent, member);
        if (namesItself && SystemPath.IsFolder(sibling)) return sibling;
        for (string? home = RealPath; (home = Path.GetDirectoryName(home)) is not null;)
        {
            string path = Path.Combine(home, member);
            if (SystemPath.IsFolder(path)) return path;
        }
        return null;
    }

    /// <summary>
    /// The newer of a table's plain and gzipped files, as PyDelphin chooses. Of two as old, the one with content, and
    /// else the plain one.
    /// </summary>
    public FileInfo? FileOf(string table)
    {
        FileInfo? chosen = null;
        foreach (string name in Entries)
        {
            bool isPlain = name.Equals(table, StringComparison.OrdinalIgnoreCase);
            if (!isPlain && !name.Equals(table + ".gz", StringComparison.OrdinalIgnoreCase)) continue;
            if (SystemPath.Resolve(Path.Join(RealPath, name)) is not { } path) continue;
            var file = new FileInfo(path);
            if (!file.Exists) continue;
            int age = chosen is null ? 1 : file.LastWriteTimeUtc.CompareTo(chosen.LastWriteTimeUtc);
            if (age > 0 || (age == 0 && chosen!.Length == 0)) chosen = file;
        }
        return chosen;
    }
}
