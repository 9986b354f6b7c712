namespace Utool.Text;

/// <summary>The files of examples/, which are bundled under the names <c>ex:NAME</c>.</summary>
internal static class Examples
{
    public const string Prefix = "ex:";

    private const string Folder = "examples/";

    public static IEnumerable<string> Names => typeof(Examples).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .Select(name => name[Folder.Length..])
        .Order(StringComparer.Ordinal);

    public static Stream Open(string name) =>
        typeof(Examples).Assembly.GetManifestResourceStream(Folder + name.ToLowerInvariant())
        ?? throw new UtoolException(
            ErrorCodes.NoSuchExample,
            $"there is no example {Prefix}{name}; the examples are {string.Join(", ", Names)}");
}
