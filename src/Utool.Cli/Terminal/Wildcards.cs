namespace Utool.Cli.Terminal;

/// <summary>Expands <c>*</c> and <c>?</c> in file names, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    public static IReadOnlyList<string> ExpandOnWindows(IReadOnlyList<string> operands) =>
        OperatingSystem.IsWindows() ? Expand(operands) : operands;

    /// <summary>
    /// Any part of a path may be a pattern, as in <c>gold\*\result.gz</c>. As in a Unix shell, matches are sorted,
    /// hidden files are left out, and a pattern that matches nothing stays, so that an error can name it.
    /// </summary>
    public static List<string> Expand(IReadOnlyList<string> operands)
    {
        List<string> expanded = [];
        foreach (string operand in operands)
        {
            var matches = Matches(operand);
            expanded.AddRange(matches.Count > 0 ? matches : [operand]);
        }
        return expanded;
    }

    private static List<string> Matches(string operand)
    {
        // The ? in a root such as \\?\C:\ is no wildcard.
        string root = Path.GetPathRoot(operand) ?? "";
        string rest = operand[root.Length..];
        if (!IsPattern(rest) || operand.StartsWith("ex:", StringComparison.Ordinal)) return [];

        List<string> paths = [root];
        foreach (string part in rest.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar))
            paths = [.. paths.SelectMany(folder => NamesIn(folder, part).Select(name => Join(folder, name)))];
        return paths.FindAll(Path.EndsInDirectorySeparator(operand) ? Directory.Exists : Path.Exists);
    }

    private static List<string> NamesIn(string folder, string pattern)
    {
        if (!IsPattern(pattern)) return [pattern];
        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (!directory.Exists) return [];
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var names = directory.EnumerateFileSystemInfos(pattern, options).Select(entry => entry.Name);
        return [.. names.Where(name => name[0] != '.' || pattern[0] == '.').Order(StringComparer.Ordinal)];
    }

    /// <summary><c>C:a</c> is in the current folder of that drive, and <c>C:\a</c> is not.</summary>
    private static string Join(string folder, string name) =>
        folder.EndsWith(':') ? folder + name : Path.Join(folder, name);

    private static bool IsPattern(string text) => text.AsSpan().ContainsAny('*', '?');
}
