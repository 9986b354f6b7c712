using System.Text.Json;
using Utool.Solving.Charts;

namespace Utool.Tests;

public class ExplanationTests
{
    [Fact]
    public void Fixed_and_open_scopes_match_the_readings() => Seeded.Check(400, random =>
    {
        var readings = ChoosingTests.AnyReadings(random, withEquivalences: false);
        var all = readings.ToList();
        if (all.Count == 0) return;
        var explanation = readings.Explain();
        var nodes = Enumerable.Range(0, readings.Usr.Skeleton.NodeCount).ToDictionary(readings.Usr.Skeleton.NameOf);
        string[] names = [.. explanation.Scopers.Select(scoper => scoper.Nodes[0])];
        ScopePair[] pairs = [.. from first in names from second in names select new ScopePair(first, second)];
        bool Above(Reading reading, string upper, string lower) =>
            BruteForce.IsAbove(reading, nodes[upper], nodes[lower]);

        Assert.Equal(
            pairs.Where(pair => all.TrueForAll(reading => Above(reading, pair.First, pair.Second))), explanation.Fixed);
        Assert.Equal(
            pairs.Where(pair =>
                names.IndexOf(pair.First) < names.IndexOf(pair.Second)
                && all.Select(reading =>
                        (Above(reading, pair.First, pair.Second), Above(reading, pair.Second, pair.First)))
                    .Distinct()
                    .Count() > 1),
            explanation.Open);
    });

    [Fact]
    public void Equivalences_fix_nothing_and_only_swaps_change_an_indifferent_pair()
    {
        int indifferent = 0;
        Seeded.Check(300, random =>
        {
            var usr = new RandomSentence(random, random.Next(2, 6)).Read();
            var readings = usr.Solve();
            if (readings.Count.IsZero || readings.Count > 400) return;
            var plain = readings.Explain();
            var reduced = readings.Eliminate(RandomSentence.Equivalences).Explain();
            Assert.Equal(plain.Fixed, reduced.Fixed);
            Assert.Equal(plain.Open.Except(reduced.Indifferent), reduced.Open);
            Assert.Empty(reduced.Indifferent.Except(plain.Open));

            // Where all that varies makes no difference, a net has one class.
            var all = readings.ToList();
            var classes = new SwapClasses(usr.Skeleton.Fragments!, all.ConvertAll(each => each.Sites), RandomSentence.Permute(usr));
            if (reduced.Open.Count == 0 && readings.Use(chart => chart, default) is NetChart) Assert.Equal(1, classes.Count);
            indifferent += reduced.Indifferent.Count;
        });
        Assert.True(indifferent > 100);
    }

    [Fact]
    public void Indefinites_in_a_row_are_neither_fixed_nor_open()
    {
        var equivalences = Equivalences.Load("ex:erg-equivalences.xml");
        var explanation = Usr.Load("ex:researcher.mrs").Solve().Eliminate(equivalences).Explain();
        Assert.Equal((0, 0, 6), (explanation.Fixed.Count, explanation.Open.Count, explanation.Indifferent.Count));
        Assert.Contains("Makes no difference:", explanation.ToString());
        Assert.Single(Usr.Load("ex:every-dog.mrs").Solve().Eliminate(equivalences).Explain().Open);
    }

    [Fact]
    public void A_conflict_in_a_graph_is_unsolvable_and_minimal() => Seeded.Check(500, random =>
    {
        var graph = RandomGraphs.Any(random, 5, general: random.Chance(0.3));
        var explanation = new Usr(graph).Solve(general: true).Explain();
        if (explanation.Problem is null) return;
        var nodes = Enumerable.Range(0, graph.NodeCount).ToDictionary(graph.NameOf);
        DominanceEdge[] conflict =
        [
            .. explanation.Conflict.Select(finding => new DominanceEdge(
                nodes[finding.Nodes[0]],
                nodes[finding.Nodes[1]])),
        ];
        Assert.Empty(BruteForce.SolvedForms(graph.WithEdges(conflict)));
        Assert.All(conflict, dropped =>
            Assert.NotEmpty(BruteForce.SolvedForms(graph.WithEdges([.. conflict.Except([dropped])]))));
    });

    [Fact]
    public void A_conflict_in_an_MRS_is_unsolvable_and_minimal()
    {
        int conflicts = 0;
        Seeded.Check(700, random =>
        {
            var mrs = RandomMrs.Create(random, 3);
            var explanation = Usr.Parse(mrs.ToString()).Solve().Explain();
            mrs = mrs.WithoutUnexpressed();
            bool Solvable(IEnumerable<Finding> constraints) =>
                mrs.Readings(
                    constraints
                        .Where(finding => finding.Kind == "qeq")
                        .Select(finding => (finding.Nodes[0], finding.Nodes[1])),
                    constraints
                        .Where(finding => finding.Kind == "binding")
                        .Select(finding => (finding.Nodes[0], finding.Nodes[1])),
                    constraints.Any(finding => finding.Kind == "top")).Count > 0;
            // If the fragments make no tree at all, no constraint is to blame.
            if (explanation.Problem is null || !Solvable([])) return;
            conflicts++;
            Assert.False(Solvable(explanation.Conflict));
            Assert.All(explanation.Conflict, dropped => Assert.True(Solvable(explanation.Conflict.Except([dropped]))));
        });
        Assert.True(conflicts > 50);
    }

    [Fact]
    public void A_conflict_is_told_in_the_users_terms()
    {
        var explanation = Usr.Load("ex:conflict.mrs").Solve().Explain();
        Assert.Contains("(ARG1 of neg<23:26>) qeq h9 (_sleep_v_1<27:32>)", explanation.ToString());
        using var json = JsonDocument.Parse(explanation.ToJson());
        Assert.Equal("unsolvable", json.RootElement.GetProperty("status").GetString());
        Assert.Equal(2, json.RootElement.GetProperty("conflict").GetArrayLength());
    }

    [Fact]
    public void A_fragment_without_a_place_is_named()
    {
        var explanation = Usr.Parse(
                "[ TOP: h0 RELS: < [ _rain_v LBL: h1 ] [ _stray_a<4:9> LBL: h2 ] > HCONS: < h0 qeq h1 > ]")
            .Solve()
            .Explain();
        Assert.Equal("no qeq gives h2 (_stray_a<4:9>) a place", Assert.Single(explanation.Conflict).Text);
    }
}
