using System.Text.Json;
using System.Text.RegularExpressions;
using Utool.Mrs.Findings;
using static Utool.Tests.RepairTests;

namespace Utool.Tests;

public class FindingTests
{
    private static readonly ReadOptions Repair = new() { Repair = true };

    /// <summary>The manual's example of each kind, with the title of its section.</summary>
    private static readonly Dictionary<string, (string Section, string Mrs)> Manual = ReadManual();

    public static TheoryData<string> AllKinds =>
        [.. typeof(Kinds).GetFields().Select(kind => (string)kind.GetValue(null)!).Except([Kinds.NoNet])];

    [Theory]
    [MemberData(nameof(AllKinds))]
    public void The_manual_has_an_example_that_fares_as_its_section_says(string kind)
    {
        var (section, mrs) = Manual[kind];
        var remedy = section switch
        {
            "Mended by default" => Remedy.Always,
            "Mended by --repair" => Remedy.OnRequest,
            "Never mended" => Remedy.None,
            _ => Remedy.NotNeeded,
        };
        Assert.Equal(remedy, Check(mrs).Findings.First(finding => finding.Kind == kind).Remedy);
        Assert.Equal(remedy is Remedy.Always or Remedy.NotNeeded, CountOf(mrs, null) > 0);
        Assert.Equal(remedy != Remedy.None, CountOf(mrs, Repair) > 0);
    }

    [Theory]
    [InlineData("unbound-variable", "udef_q(x3, _owl_n(x3), _hoot_v(e2, x3))")]
    [InlineData("self-scope", "_can_v(e2, _fly_v(e3))")]
    [InlineData("shared-label", "_fear_v(e2, _snow_v(e8)) & _know_v(e3, e2, _snow_v(e8))")]
    [InlineData("open-argument", "_and_c(e2, _snow_v(e4), e4, _blow_v(e6) & _hard_a(e10, e6), e6)")]
    [InlineData("floating-label", "_snow_v(e2) & _hard_a(e4, e2)")]
    [InlineData("empty-hole", "_an_q(x3, _owl_n(x3), unknown(x3, e9))")]
    public void A_repair_gives_the_reading_that_was_meant(string kind, string formula) =>
        Assert.Equal(formula, Assert.Single(Usr.Parse(Manual[kind].Mrs, Repair).Solve()).ToString());

    [Fact]
    public void All_faults_are_listed_at_once_with_their_places()
    {
        var diagnosis = Check("""
            [ TOP: h0 RELS: <
              [ _owl_n<0:3> LBL: h7 ARG0: x3 ]
              [ _eat_v<4:8> LBL: h1 ARG0: e2 ARG1: x3 ARG2: x4 ]
              [ _loud_a<9:15> LBL: h6 ARG0: e5 ARG1: e2 ] >
              HCONS: < h0 qeq h1 h8 qeq h9 > ]
            """);
        Assert.Equal(
            [("unbound-variable", 2, 3), ("dropped-argument", 3, 43), ("floating-label", 4, 3), ("dangling-qeq", 5, 22)],
            diagnosis.Findings.Select(finding => (finding.Kind, finding.Line, finding.Column)));

        using var json = JsonDocument.Parse(diagnosis.ToJson());
        var floating = json.RootElement.GetProperty("findings")[2];
        Assert.Equal("no qeq gives h6 (_loud_a<9:15>) a place", floating.GetProperty("text").GetString());
        Assert.Equal("it is conjoined with h1 (_eat_v<4:8>)", floating.GetProperty("repair").GetString());
        Assert.Equal("""["h6"]""", floating.GetProperty("nodes").GetRawText());
    }

    [Fact]
    public void A_fault_that_costs_no_reading_is_listed_and_not_mended()
    {
        string mrs = Manual["open-restriction"].Mrs.Replace("LBL: h8", "LBL: h1");
        var finding = Check(mrs).Findings.Single(finding => finding.Kind == "open-restriction");
        Assert.Equal((Remedy.NotNeeded, null), (finding.Remedy, finding.Repair));
        Assert.Empty(Usr.Parse(mrs, Repair).Warnings);
    }

    [Theory]
    [InlineData("1 [_snow_v e]; 2 [_hard_a e]; 2:ARG1/NEQ -> 1;", "no link gives node 2 (_hard_a) a place")]
    [InlineData("1 [_hoot_v e]; 2 [_owl_n x]; 1:ARG1/NEQ -> 2;", "node 2 (_owl_n) has no quantifier")]
    [InlineData("1 [_snow_v e]; 2 [neg e]; 2:ARG1/H -> 1;", "both the ARG1 of node 2 (neg) and the top claim node 1 (_snow_v)")]
    public void A_DMRS_is_told_of_nodes_and_links(string parts, string text)
    {
        string dmrs = $"dmrs {{ [top=1] {parts} }}";
        var diagnosis = Check(dmrs);
        Assert.Equal(text, Assert.Single(diagnosis.Findings).Text);
        string explanation = new ExplainRequest().Run(UsrSource.FromText(dmrs)).ToString();
        Assert.DoesNotMatch(@"\b([hx]\d+|qeq)\b", diagnosis + explanation);
    }

    [Theory]
    [InlineData("empty-hole", "nothing is left to fill h6 (BODY of _an_q)")]
    [InlineData("top-is-label", "The top is a label and not a hole, which shuts out _a_q")]
    [InlineData("shared-label", "h7 (_snow_v) cannot be in both h5 (ARG2 of _fear_v) and h6 (ARG2 of _know_v)")]
    [InlineData("mistyped-role", "the role RSRT of _a_q is probably a mistyped RSTR (line 1, column 43)")]
    public void Explain_names_the_cause(string kind, string cause) =>
        Assert.Contains(cause, new ExplainRequest().Run(UsrSource.FromText(Manual[kind].Mrs)).ToString());

    [Theory]
    [InlineData("unbound-variable", "exact", true)]
    [InlineData("dropped-argument", "nets", true)]
    [InlineData("floating-label", "nets", true)]
    [InlineData("twice-bound", "exact", false)]
    public void A_refusal_says_whether_repair_would_help(string kind, string normalisation, bool helps)
    {
        var options = new ReadOptions { CodecOptions = $"normalisation={normalisation}" };
        var refusal = Assert.Throws<UtoolException>(() => Usr.Parse(Manual[kind].Mrs, options));
        Assert.Equal(helps, refusal.Message.Contains("--repair"));
        Assert.Equal(helps, CountOf(Manual[kind].Mrs, options with { Repair = true }) > 0);
    }

    [Fact]
    public void An_MRS_that_is_refused_as_no_net_has_that_finding()
    {
        var source = UsrSource.FromText(Manual["disconnected"].Mrs, new() { CodecOptions = "normalisation=nets" });
        var diagnosis = new CheckRequest().Run(source);
        Assert.Equal(["no-net", "disconnected"], diagnosis.Findings.Select(finding => finding.Kind));
    }

    [Fact]
    public void A_summary_puts_the_commonest_cause_first_with_its_shortest_example()
    {
        string dropped = Manual["dropped-argument"].Mrs;
        string longer = dropped.Replace("] >", "] [ _cedo_a LBL: h1 ARG0: e4 ARG1: e2 ] >").Replace("chegar", "sair");
        var summary = new FindingSummary();
        summary.Add("1", "It snows hard.", Check(Manual["floating-label"].Mrs));
        summary.Add("2", "Saiu cedo.", Check(longer));
        summary.Add("3", "Chegou.", Check(dropped));
        summary.Add("4", null, Check(Samples.Simple));

        Assert.Equal(
            [("dropped-argument", "_*_v", 2L, "3"), ("floating-label", "_hard_a _snow_v", 1L, "1")],
            summary.Groups.Select(group => (group.Kind, string.Join(' ', group.Predicates), group.Items, group.ExampleId)));
        Assert.StartsWith("3 of 4 items", summary.ToString());
    }

    private static Dictionary<string, (string, string)> ReadManual()
    {
        string page = File.ReadAllText(Path.Combine(Programs.Repository, "docs", "grammars.md"));
        var examples =
            from section in page.Split("\n## ")
            from example in Regex.Matches(section, "### (\\S+)\n\n```mrs\n(.*?)```", RegexOptions.Singleline)
            select (example.Groups[1].Value, (section.Split('\n')[0], example.Groups[2].Value));
        return examples.ToDictionary();
    }
}
