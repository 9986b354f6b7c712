using System.Text;
using static Utool.Tests.Logs;

namespace Utool.Tests;

/// <summary>Profiles and folders as they lie on people's disks.</summary>
public sealed class ProfileTests : IDisposable
{
    private const string Relations =
        "item:\n  i-id :integer :key\n  i-input :string\n\nparse:\n  parse-id :integer :key\n  i-id :integer\n\n"
        + "result:\n  parse-id :integer :key\n  result-id :integer\n  derivation :string\n  mrs :string\n";

    private readonly Shell shell = new();

    [Fact]
    public void Skeletons_among_profiles_are_passed_over()
    {
        SaveProfile("gold/a", Row(Two));
        SaveProfile("skeletons/a", results: null);
        shell.Save("skeletons/Relations", Relations);
        SaveProfile("trees/a", Row(One));
        Assert.Equal("2 1", Counts(Read("")));
    }

    [Fact]
    public void A_skeleton_that_is_named_is_an_error()
    {
        SaveProfile("a", results: null);
        Assert.Contains("has no file 'result'", Assert.Throws<UtoolException>(() => Read("a")).Message);
    }

    [Fact]
    public void A_virtual_profile_gives_each_member_once()
    {
        SaveProfile("a", Row(Two));
        SaveProfile("more/b", Row(One));
        shell.Save("all/virtual", "\"more/both\"\r\n\"a\"\r\n\"all\"\r\n");
        shell.Save("more/both/virtual", ";; two\n\"more/b\"\n\"a\"\n");
        Assert.Equal("1 2", Counts(Read("more/both")));
        Assert.Equal("1 2", Counts(Read("all")));
        Assert.Equal("2 1", Counts(Read("")));
    }

    [Fact]
    public void A_missing_member_is_an_error()
    {
        shell.Save("all/virtual", "\"no-such-profile\"\n");
        Assert.Contains("no-such-profile", Assert.Throws<UtoolException>(() => Read("all")).Message);
        Assert.Equal("error", Counts(Read("")));
    }

    [Theory]
    [InlineData("result", "2")]
    [InlineData("result.gz", "unparsed")]
    public void The_newer_file_of_a_table_wins(string stale, string counts)
    {
        SaveProfile("a", "");
        shell.Save("a/result.gz", Shell.Gzip(Encoding.UTF8.GetBytes(Row(Two))));
        File.SetLastWriteTimeUtc(PathOf("a/" + stale), new DateTime(2001, 1, 1));
        Assert.Equal(counts, Counts(Read("a")));
    }

    [Fact]
    public void A_carriage_return_in_a_field_is_text()
    {
        SaveProfile("a", $"1@0@(\"owl\r\")@{Two}\n");
        shell.Save("a/item", "7@Owls\rhoot.\n");
        Assert.Equal(["7/0/Owls\rhoot./2"], Read("a"));
    }

    [Fact]
    public void A_long_table_keeps_its_order()
    {
        string[] mrss = [.. Enumerable.Range(0, 5000).Select(row => row % 3 == 0 ? Two : One)];
        SaveProfile("a", string.Concat(mrss.Select((mrs, row) => $"1@{row}@{new string('x', row % 999)}@{mrs}\n")));
        var results = Corpus.Open([PathOf("a")]).Items().Select(item => (item.Result, item.GetText()));
        Assert.Equal(mrss.Select((mrs, row) => ((string?)$"{row}", (string?)mrs)), results);
        Assert.Equal("0", Corpus.Open([PathOf("a")]).Items().First().Result);
    }

    [Fact]
    public void A_damaged_profile_in_a_folder_costs_one_item()
    {
        SaveProfile("a", results: null);
        shell.Save("a/result.gz", [0x1F, 0x8B, .. "not what gzip writes"u8]);
        SaveProfile("b", Row(Two));
        Assert.Equal("error 2", Counts(Read("")));
    }

    [UnixFact]
    public void Links_that_dangle_or_go_round_end_no_run()
    {
        File.CreateSymbolicLink(PathOf("a.mrs"), "gone");
        Directory.CreateSymbolicLink(PathOf("again"), ".");
        shell.Save("b.mrs", Two);
        var corpus = Corpus.Open([shell.Folder]);
        Assert.Equal("2", Counts(Items(corpus)));
        Assert.Equal([PathOf("a.mrs")], corpus.PassedOver);
    }

    [UnixFact]
    public void The_parent_of_a_linked_folder_is_the_real_one()
    {
        SaveProfile("real/sub", Row(Two));
        shell.Save("real/in.mrs", Two);
        shell.Save("in.mrs", One);
        Directory.CreateSymbolicLink(PathOf("link"), "real/sub");
        Assert.Equal(2, Usr.Load(PathOf("link/../in.mrs")).Solve().Count);
        Assert.Equal("2", Counts(Read("link/../sub")));
    }

    [UnixFact]
    public void An_advisory_lock_does_not_stop_reading()
    {
        string path = shell.Save("a.mrs", Two);
        using var locked = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Assert.Equal(2, Usr.Load(path).Solve().Count);
    }

    public void Dispose() => shell.Dispose();

    private static string Row(string mrs) => $"1@0@@{mrs}\n";

    private string PathOf(string name) => Path.Join(shell.Folder, name);

    private List<string> Read(string name) => Items(Corpus.Open([PathOf(name)]));

    private void SaveProfile(string name, string? results)
    {
        shell.Save($"{name}/relations", Relations);
        shell.Save($"{name}/item", "7@Owls hoot.\n");
        shell.Save($"{name}/parse", "1@7\n");
        if (results is not null) shell.Save($"{name}/result", results);
    }
}
