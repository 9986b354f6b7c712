using Utool.Mrs.Scoping;
using Utool.Solving.Charts;
using Utool.Solving.Scaffolds;

namespace Utool.Tests;

public class ExactScopingTests
{
    [Fact]
    public void Exact_scoping_agrees_with_trying_all_pluggings()
    {
        var kinds = new HashSet<string>();
        Seeded.Check(1500, random =>
        {
            var mrs = RandomMrs.Create(random, random.Pick(1, 2, 2, 3, 3, 3));
            var expected = mrs.Readings() is { Count: > 0 } found ? found : mrs.WithoutUnexpressed().Readings();
            var readings = Usr.Parse(mrs.ToString()).Solve();
            Assert.Equal(expected.Order(), readings.Select(RandomMrs.Key).Order());
            Assert.Equal(expected.Count, readings.Count);
            kinds.Add(readings.Use(chart => $"{chart is NetChart} {chart is ScaffoldChart} {chart.IsEmpty}", default));
        });
        Assert.Equal(6, kinds.Count);
    }

    [Fact]
    public void Nets_and_scaffolds_agree_with_the_search_on_larger_MRSs() => Seeded.Check(600, random =>
    {
        var usr = Usr.Parse(RandomMrs.Create(random, random.Next(4, 8)).ToString());
        if (usr.Skeleton.Fragments is null) return;
        var scoping = (ExactScoping)usr.Scoping;
        Assert.Equal(
            ExactChart.Of(new(scoping.Mrs, scoping.Constraints), new(Limits.Default)).Count.Value, usr.Solve().Count);
    });

    [Fact]
    public void A_resolved_MRS_has_just_that_reading() => Seeded.Check(200, random =>
    {
        foreach (var reading in Usr.Parse(RandomMrs.Create(random, 3).ToString()).Solve().Take(4))
        {
            foreach (string codec in new[] { "mrs-simple", "mrs-json" })
            {
                Assert.Equal(reading.ToString(), Assert.Single(Usr.Parse(reading.Convert(codec)).Solve()).ToString());
            }
        }
    });

    [Fact]
    public void Convert_never_changes_the_readings() => Seeded.Check(1500, random =>
    {
        var usr = Usr.Parse(RandomMrs.Create(random, 3).ToString());
        string graph;
        try
        {
            graph = usr.Convert("domcon-oz");
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.CannotWrite)
        {
            return;
        }
        Assert.Equal(usr.Solve().Select(RandomMrs.Key).Order(), Usr.Parse(graph).Solve().Select(RandomMrs.Key).Order());
    });

    [Theory]
    [InlineData("[ _rain_v LBL: h1 ]", "h0 qeq h1 h7 qeq h1", "h7 is neither an argument nor the top")]
    [InlineData("[ _rain_v LBL: h1 ]", "h0 qeq h1 h0 qeq h8", "h8 labels nothing")]
    [InlineData("[ _say_v LBL: h1 ARG2: h9 ]", "h0 qeq h1", "h9 (ARG2 of _say_v) as unexpressed")]
    public void A_repair_comes_with_a_warning_that_names_the_handle(
        string relations, string constraints, string warning)
    {
        var usr = Usr.Parse($"[ TOP: h0 RELS: < {relations} > HCONS: < {constraints} > ]");
        Assert.Contains(warning, Assert.Single(usr.Warnings));
        Assert.Equal(1, usr.Solve().Count);
    }

    [Fact]
    public void An_open_argument_that_can_be_filled_is_not_repaired()
    {
        var usr = Usr.Parse(
            "[ TOP: h0 RELS: < [ _say_v LBL: h1 ARG2: h9 ] [ _rain_v LBL: h2 ] > HCONS: < h0 qeq h1 > ]");
        Assert.Empty(usr.Warnings);
        Assert.Equal("_say_v(_rain_v())", Assert.Single(usr.Solve()).ToString());
    }
}
