using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>
/// A top-level type as its source file has it, since an assembly does not know the folders of its types. The folder is
/// written as a namespace: <c>Utool.Codecs.Oz</c> for src/Utool/Codecs/Oz.
/// </summary>
internal sealed partial record Declaration(string Folder, string Namespace, string Name, bool IsPublic)
{
    public string FullName => $"{Namespace}.{Name}";

    /// <summary>The namespaces that its file imports.</summary>
    public required string[] Imports { get; init; }

    public static IEnumerable<Declaration> In(string project)
    {
        string sources = Path.Combine(Programs.Repository, "src");
        string top = Path.Combine(sources, project);
        foreach (string file in Directory.EnumerateFiles(top, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetRelativePath(sources, Path.GetDirectoryName(file)!)
                .Replace(Path.DirectorySeparatorChar, '.');
            string text = File.ReadAllText(file);
            string space = NamespaceLine().Match(text).Groups["name"].Value;
            string[] imports = [.. UsingLine().Matches(text).Select(line => line.Groups["name"].Value)];
            foreach (Match type in TypeLine().Matches(text))
            {
                bool isPublic = type.Value.StartsWith("public", StringComparison.Ordinal);
                yield return new(folder, space, type.Groups["name"].Value, isPublic) { Imports = imports };
            }
        }
    }

    [GeneratedRegex(@"^namespace (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"^using (static )?(?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingLine();

    [GeneratedRegex(
        @"^([a-z]+ )*(class|struct|interface|enum|record|delegate [^(]*) (?<name>[A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TypeLine();
}
