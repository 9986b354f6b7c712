using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using static Utool.Tests.Logs;

namespace Utool.Tests;

/// <summary>MRSs that have passed through a web page, a data frame, an archive or an unusual grammar.</summary>
public class OddInputTests
{
    [Fact]
    public void An_empty_list_of_predications_may_be_left_out()
    {
        const string Empty = "[ TOP: h0 INDEX: e2 [ e SF: prop ] ]";
        Assert.Equal("1 0 2", Counts(Items($"{One}\n{Empty}\n{Two}\n")));
        Assert.Equal("no-predications", Assert.Single(RepairTests.Check(Empty).Findings).Kind);
    }

    [Theory]
    [InlineData("mrs-simple")]
    [InlineData("dmrs-simple")]
    [InlineData("dmrs-penman")]
    [InlineData("mrs-prolog")]
    public void No_break_spaces_part_tokens_and_stay_in_strings(string codec)
    {
        string plain = Samples.Mrs[codec];
        if (codec != "mrs-prolog") plain = plain.Replace("Zoë", "Zoë\u00A0Li");
        string pasted = plain.Replace(' ', '\u00A0');
        Assert.Equal(AsSimpleMrs(plain, codec), AsSimpleMrs(pasted, codec));
        Assert.Equal("2 2", Counts(Items($"{pasted}\n{pasted}\n", codec)));
    }

    [Fact]
    public void A_no_break_space_may_be_part_of_an_unknown_word() =>
        Assert.Equal("_1\u00A0km/NN_u", Usr.Parse(One.Replace("_rain_v_1", "_1\u00A0km/NN_u")).Graph.LabelOf(0));

    [Fact]
    public void Sorts_may_have_the_names_of_their_types()
    {
        string text = Two.Replace("x3", "ref-ind3").Replace(" h", " handle").Replace(" e2", " event2");
        Assert.Equal(2, Usr.Parse(text).Solve().Count);
    }

    [Fact]
    public void One_stray_byte_does_not_garble_the_rest()
    {
        string[] parts = Two.Split("_leave");
        byte[] saved = [.. Encoding.UTF8.GetBytes(parts[0] + "_caf"), 0xE9, .. Encoding.UTF8.GetBytes(parts[1])];
        string read = UsrSource.FromStream(new MemoryStream(saved), "a.mrs").Read().Convert("mrs-simple");
        Assert.Equal(AsSimpleMrs(Two.Replace("_leave", "_café"), "mrs-simple"), read);
    }

    [Fact]
    public void Western_text_that_is_UTF_8_by_chance_stays_Western()
    {
        byte[] saved = Encoding.Latin1.GetBytes(Two.Replace("_leave", "_CAFÉ»"));
        Assert.Contains("_CAFÉ»", UsrSource.FromStream(new MemoryStream(saved), "a.mrs").Read().Convert("mrs-simple"));
    }

    [Theory]
    [InlineData("dmrs-json", "\"nodeid\": 2,", "\"nodeid\": 2.0,")]
    [InlineData("dmrs-json", "\"RSTR\"", "\" RSTR \"")]
    [InlineData("mrs-json", "\"ARG1\": \"x3\"", "\"ARG1\": \" x3\"")]
    [InlineData("mrs-json", "\"constraints\"", "\"hcons\"")]
    public void JSON_may_be_spelt_otherwise(string codec, string usual, string odd)
    {
        string text = Samples.Mrs[codec];
        Assert.Contains(usual, text);
        Assert.Equal(AsSimpleMrs(text, codec), AsSimpleMrs(text.Replace(usual, odd), codec));
    }

    [Fact]
    public void An_archive_is_named_as_one()
    {
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true)) archive.CreateEntry("a.mrs");
        using var tar = new MemoryStream();
        using (var archive = new TarWriter(tar, leaveOpen: true))
            archive.WriteEntry(new UstarTarEntry(TarEntryType.Directory, "gold"));

        foreach (string command in new[] { "count", "batch" })
        {
            Assert.Contains("this is a ZIP file", Shell.Run([command, "-"], zip.ToArray()).Errors);
            Assert.Contains("this is a tar file", Shell.Run([command, "-"], tar.ToArray()).Errors);
        }
    }

    private static string AsSimpleMrs(string text, string codec) =>
        Usr.Parse(text, new() { Codec = codec }).Convert("mrs-simple");
}
