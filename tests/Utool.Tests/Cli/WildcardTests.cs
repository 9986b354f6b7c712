using Utool.Cli.Terminal;

namespace Utool.Tests;

public sealed class WildcardTests : IDisposable
{
    private readonly Shell shell = new();

    [Theory]
    [InlineData("*.mrs", "B.MRS a.mrs ab.mrs")]
    [InlineData("?.mrs", "B.MRS a.mrs")]
    [InlineData("a.*", "a.mrs a.mrs.pl")]
    [InlineData("gold/*/result", "gold/x/result gold/y/result")]
    [InlineData("*/*/res*", "gold/x/result gold/y/result")]
    [InlineData("gold/*", "gold/notes gold/x gold/y gold/z")]
    [InlineData("gold/*/", "gold/x gold/y gold/z")]
    [InlineData("gold/../a?.mrs", "gold/../ab.mrs")]
    [InlineData("*.xml", "*.xml")]
    [InlineData("nowhere/*.mrs", "nowhere/*.mrs")]
    [InlineData("a.mrs/*", "a.mrs/*")]
    public void A_pattern_gives_its_matches_in_order_or_stays(string pattern, string expected)
    {
        string files = "ab.mrs a.mrs B.MRS a.mrs.pl .a.mrs gold/y/result gold/x/result gold/z/item gold/notes";
        foreach (string name in files.Split(' ')) shell.Save(name, "");

        var found = Wildcards.Expand([Path.Join(shell.Folder, pattern)]);

        Assert.Equal(expected.Split(' '), found.Select(path => path[(shell.Folder.Length + 1)..].Replace('\\', '/')));
    }

    [Fact]
    public void Other_operands_keep_their_places()
    {
        string file = shell.Save("a.mrs", "");
        var found = Wildcards.Expand(["-", Path.Join(shell.Folder, "*"), "ex:*.mrs", "", "3"]);
        Assert.Equal(["-", file, "ex:*.mrs", "", "3"], found);
    }

    public void Dispose() => shell.Dispose();
}
