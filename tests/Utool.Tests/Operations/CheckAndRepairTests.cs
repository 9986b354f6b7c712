using System.Text.Json.Nodes;
using System.Xml.Linq;
using Utool.Server;

namespace Utool.Tests;

/// <summary>Findings and repairs reach the command line, batch and the server alike.</summary>
public class CheckAndRepairTests
{
    private const string Sound = """
        [ TOP: h0 RELS: < [ _a_q LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] [ _kettle_n_1 LBL: h7 ARG0: x3 ]
          [ _sing_v_1 LBL: h1 ARG0: e2 ARG1: x3 ]
          [ _soft_a_1 LBL: h1 ARG0: e8 ARG1: e2 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ]
        """;

    private static readonly string Floating = Sound.Replace("_soft_a_1 LBL: h1", "_soft_a_1 LBL: h9");

    private static readonly string Unbound =
        Sound.Replace("[ _a_q LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] ", "").Replace(" h5 qeq h7", "");

    [Fact]
    public void Check_exits_with_whether_there_is_a_finding()
    {
        Assert.Equal(new Outcome(0, "No findings.\n", ""), Shell.Run("check -", Sound));
        var outcome = Shell.Run("check -", Floating);
        Assert.Equal((1, ""), (outcome.Code, outcome.Errors));
        Assert.Matches(@"^3:\d+: floating-label: ", outcome.Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--repair")]
    [InlineData("--input-codec-options normalisation=nets")]
    public void Check_refuses_no_MRS_that_parses(string option)
    {
        var outcome = Shell.Run($"check --json {option} -", Unbound);
        Assert.Equal(1, outcome.Code);
        Assert.Equal(["unbound-variable"], Kinds(outcome.Output));
    }

    [Fact]
    public void Check_still_refuses_bad_syntax_and_bad_options()
    {
        Assert.Equal(ErrorCodes.Syntax, Shell.Run("check -I mrs-simple -", Sound[..50]).Code);
        Assert.Equal(ErrorCodes.BadOption, Shell.Run("check --input-codec-options a=b -", Unbound).Code);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--repair")]
    public void Each_row_has_the_findings_of_check_and_the_summary_groups_them(string option)
    {
        string[] items = [Floating, Sound, Unbound, "[ TOP: h0 RELS: < [ _rain_v_1 ] > ]", Floating];
        var outcome = Shell.Run($"batch --check {option} -", string.Join('\n', items));
        string[][] expected = [["floating-label"], [], ["unbound-variable"], [], ["floating-label"]];
        Assert.Equal(expected, outcome.Lines.Select(Kinds));
        Assert.Equal(13, (int)JsonNode.Parse(outcome.Lines[4])!["findings"]![0]!["line"]!);
        Assert.Matches("(?s)floating-label: 2 items.*as in item 1.*unbound-variable: 1 item", outcome.Errors);
        Assert.DoesNotContain("findings", Shell.Run($"batch {option} -", Floating).Output);
    }

    [Theory]
    [InlineData("solvable", 1)]
    [InlineData("solve", 0)]
    [InlineData("count", 0)]
    [InlineData("convert", 0)]
    [InlineData("classify", 63)]
    [InlineData("explain", 0)]
    public void Every_command_repairs_on_request_with_a_warning(string command, int code)
    {
        var plain = Shell.Run($"{command} -", Unbound);
        Assert.Contains("--repair", plain.Output + plain.Errors);
        var outcome = Shell.Run($"{command} --repair -", Unbound);
        Assert.Equal(code, outcome.Code);
        Assert.Contains("warning", outcome.Errors);
    }

    [Fact]
    public void Convert_writes_the_mended_MRS() =>
        Assert.Equal(new Outcome(0, "1\n", ""), Shell.Run("count -", Shell.Run("convert --repair -", Floating).Output));

    [Theory]
    [InlineData("solvable")]
    [InlineData("solve")]
    [InlineData("count")]
    [InlineData("batch")]
    public void No_reading_points_to_repair_only_if_that_helps(string command)
    {
        Assert.Contains("--repair", Shell.Run($"{command} -", Floating).Errors);
        Assert.Empty(Shell.Run($"{command} -", Sound).Errors);
        Assert.Empty(Shell.Run($"{command} -I domcon-oz -", "[label(x f(y)) dom(y x)]").Errors);
    }

    [Fact]
    public void Readings_that_were_all_chosen_away_get_no_hint()
    {
        string text = Samples.Example("every-dog.mrs").Replace("HCONS: <", "HCONS: < h70 qeq h1");
        var none = Usr.Parse(text).Solve().Outscoping("h4", "h9").Outscoping("h9", "h4");
        var result = new CountRequest().Run(UsrSource.FromReadings(none));
        Assert.Equal((false, null), (result.IsSolvable, result.Hint));
    }

    [Fact]
    public void The_server_checks_and_repairs()
    {
        using var server = UtoolServer.Start(new() { Port = 0 });
        XElement Ask(string command, string attributes = "") =>
            Client.Ask(server.Port, Client.Request(command, attributes, Floating, "mrs-simple"));

        var finding = Assert.Single(Ask("check").Elements("finding"));
        Assert.Equal(("floating-label", "3"), (finding.Get("kind"), finding.Get("line")));
        Assert.Equal(Shell.Run("check --json -", Floating).Output.TrimEnd(), Ask("check").Get("json"));
        Assert.Contains("repair", Ask("count").Get("hint"));
        var mended = Ask("count", "repair='true'");
        Assert.Equal("1", mended.Get("count"));
        Assert.Contains("h9", mended.Get("warnings"));
    }

    private static string[] Kinds(string json) =>
        [.. JsonNode.Parse(json)!["findings"]!.AsArray().Select(finding => (string)finding!["kind"]!)];
}
