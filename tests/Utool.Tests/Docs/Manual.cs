using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>The README and the pages under docs.</summary>
internal static class Manual
{
    public static string[] Pages { get; } =
    [
        Path.Combine(Programs.Repository, "README.md"),
        .. Directory.GetFiles(Path.Combine(Programs.Repository, "docs"), "*.md").Order(StringComparer.Ordinal),
    ];

    public static string Page(string name) => Pages.Single(page => Path.GetFileName(page) == name);

    /// <summary>The code blocks in one language, on all pages.</summary>
    public static IEnumerable<string> Blocks(string language) => Pages.SelectMany(page => Blocks(language, page));

    public static IEnumerable<string> Blocks(string language, string page)
    {
        var block = new Regex($"^```{language}\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline);
        return block.Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value);
    }
}
