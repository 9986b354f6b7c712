using System.Numerics;
using System.Text.RegularExpressions;
using Utool.Basics;
using Utool.Reduction;
using Utool.Solving.Charts;
using Utool.Solving.Ranking;

namespace Utool.Tests;

public partial class RankingTests
{
    [Fact]
    public void The_best_readings_of_every_kind_of_chart_match_sorting() =>
        Seeded.Check(300, random => AssertMatchesSorting(ChoosingTests.AnyReadings(random, withEquivalences: false)));

    [Fact]
    public void So_do_those_of_graphs_with_edges_between_any_nodes() => Seeded.Check(300, random =>
        AssertMatchesSorting(new Usr(RandomGraphs.Any(random, 5, general: true)).Solve(general: true)));

    [Fact]
    public void So_do_those_of_an_MRS_in_any_word_order() => Seeded.Check(300, random =>
    {
        var mrs = RandomMrs.Create(random, random.Next(2, 6));
        var shuffled = mrs with { Eps = [.. mrs.Eps.OrderBy(_ => random.Next())] };
        AssertMatchesSorting(Usr.Parse(shuffled.ToString()).Solve());
    });

    [Fact]
    public void Under_equivalences_the_best_are_the_best_members_of_different_classes()
    {
        int folded = 0;
        Seeded.Check(400, random =>
        {
            var mrs = new RandomSentence(random, random.Next(2, 7)).Mrs;
            var usr = Usr.Parse((mrs with { Eps = [.. mrs.Eps.OrderBy(_ => random.Next())] }).ToString());
            var readings = usr.Solve();
            if (readings.Count.IsZero || readings.Count > 600) return;
            var reduced = readings.Eliminate(RandomSentence.Equivalences);
            if (reduced.Use(chart => chart, default) is not ClassChart) return;

            folded++;
            var all = readings.ToList();
            var classes = new SwapClasses(usr.Skeleton.Fragments!, all.ConvertAll(each => each.Sites), RandomSentence.Permute(usr));
            var optima = all.GroupBy(reading => classes.ClassOf(reading.Sites)).Select(members => members.Min(Inversions));
            var best = reduced.Choose(new() { Best = 25 }).ToList();
            Assert.Equal(optima.Order().Take(25), best.Select(Inversions));
            Assert.Equal(best.Count, best.DistinctBy(reading => classes.ClassOf(reading.Sites)).Count());
        });
        Assert.True(folded > 150);
    }

    /// <summary>These nets have too many readings to list, so the oracle takes the minimum over the whole chart.</summary>
    [Fact]
    public void The_bound_in_a_net_is_exact_and_is_never_too_high_under_a_ceiling() => Seeded.Check(150, random =>
    {
        var usr = new Usr(RandomGraphs.Net(random, random.Next(4, 13)));
        int[] order = usr.SurfaceOrder();
        random.Shuffle(order);
        var chart = usr.Solve().Use(chart => chart, default);
        var surface = new SurfaceOrder(chart.Necessary, order, new Budget(Limits.Default));
        var minima = new Dictionary<Subgraph, int>();
        int Cost(Split split) =>
            order.Take(Array.IndexOf(order, split.Root)).Count(split.Origin.Fragments.Contains)
            + split.Parts.Sum(part => Minimum(part.Subgraph));
        int Minimum(Subgraph subgraph) =>
            minima.TryGetValue(subgraph, out int known) ? known : minima[subgraph] = subgraph.Splits.Min(Cost);

        foreach (var subgraph in chart.Subgraphs())
        {
            int minimum = Minimum(subgraph), ceiling = random.Next(minimum + 3);
            Assert.InRange(surface.Least(subgraph, ceiling), Math.Min(minimum, ceiling + 1), minimum);
        }
    });

    [Fact]
    public void The_longest_example_is_ranked_in_little_memory_in_any_word_order() => Seeded.Check(20, random =>
    {
        string text = File.ReadAllText(Path.Combine(Programs.Repository, "examples", "long.mrs"));
        string shuffled = Span().Replace(text, _ => $"<{random.Next(1000)}:1000>");
        var readings = Usr.Parse(shuffled, new() { Limits = new() { MaxMemoryBytes = 4 << 20 } }).Solve();
        var best = readings.Choose(new() { Best = 10 }).ToList();
        Assert.Equal(10, best.Distinct().Count());
        Assert.Equal(best.Select(Inversions).Order(), best.Select(Inversions));
    });

    [Fact]
    public void A_deep_chart_is_ranked_on_a_small_stack()
    {
        var graph = new GraphBuilder().Label("f3000", "a");
        for (int i = 2999; i >= 0; i--) graph.Label($"f{i}", "f", $"h{i}").Dominates($"h{i}", $"f{i + 1}");
        var readings = new Usr(graph.Build()).Solve();
        int found = 0;
        var thread = new Thread(() => found = readings.Choose(new() { Best = 2 }).Count(), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal(1, found);
    }

    [Fact]
    public void A_skip_that_cannot_be_remembered_is_refused_with_advice()
    {
        var readings = Usr.Load("ex:long.mrs").Solve();
        Selection[] selections =
        [
            new() { Best = 3_000_000_005, Skip = 3_000_000_000 },
            new() { Best = 100_000_005, Skip = 100_000_000 },
            new() { Sample = 3_000_000_005, Skip = 3_000_000_000 },
        ];
        Assert.All(selections, selection =>
        {
            var error = Assert.Throws<UtoolException>(() => readings.Choose(selection).First());
            Assert.Equal(ErrorCodes.MemoryLimit, error.Code);
            Assert.Contains("try a smaller --skip", error.Message);
        });
    }

    [Fact]
    public void But_a_skip_past_the_last_reading_takes_none()
    {
        var readings = SolverTests.Chain(3).Solve();
        foreach (var skip in new BigInteger[] { 5, 3_000_000_000 })
            Assert.Empty(readings.Choose(new() { Best = 3_000_000_005, Skip = skip }));
    }

    [Fact]
    public void A_ranking_that_outgrows_its_memory_says_what_to_try()
    {
        var readings = Usr.Load("ex:long.mrs", new() { Limits = new() { MaxMemoryBytes = 2 << 20 } }).Solve();
        var error = Assert.Throws<UtoolException>(() => readings.Choose(new() { Best = 1_000_000 }).Count());
        Assert.Equal(ErrorCodes.MemoryLimit, error.Code);
        Assert.Contains("try a smaller --best", error.Message);
    }

    [Fact]
    public void Surface_order_goes_by_span_before_input_order()
    {
        string text = File.ReadAllText(Path.Combine(Programs.Repository, "examples", "every-dog.mrs"));
        static string Best(string mrs) => Usr.Parse(mrs).Solve().Choose(new() { Best = 1 }).Single().ToString();
        Assert.StartsWith("_every_q", Best(text));
        Assert.StartsWith("_a_q", Best(text.Replace("_every_q<0:5>", "_every_q<30:35>")));
    }

    [Fact]
    public void Any_weight_on_splits_ranks_like_sorting() => Seeded.Check(100, random =>
    {
        var readings = new Usr(RandomGraphs.Net(random, 5)).Solve();
        int nodes = readings.Usr.Graph.NodeCount;
        int[] weights = [.. Enumerable.Range(0, nodes * nodes).Select(_ => random.Next(-5, 6))];
        int[] roots =
        [
            .. BruteForce
                .Parents(readings.Usr.Graph)
                .Index()
                .Where(node => node.Item < 0)
                .Select(node => node.Index),
        ];
        int Total(Reading reading) =>
            roots.Sum(upper =>
                roots
                    .Where(lower => BruteForce.IsAbove(reading, upper, lower))
                    .Sum(lower => weights[upper * nodes + lower]));
        Assert.Equal(
            readings.Select(Total).Order(),
            readings.Rank(split => split.Below.Sum(below => weights[split.Root * nodes + below.To])).Select(Total));
    });

    private static void AssertMatchesSorting(Readings readings)
    {
        var best = readings.Choose(new() { Best = 25 }).ToList();
        Assert.Equal(readings.Select(Inversions).Order().Take(25), best.Select(Inversions));
        Assert.Equal(best.Count, best.Intersect(readings).Count());
        Assert.Equal(best.Skip(3), readings.Choose(new() { Best = 25, Skip = 3 }));
    }

    private static int Inversions(Reading reading)
    {
        var graph = reading.ToGraph();
        int[] parents = BruteForce.Parents(graph);
        foreach (var (from, to) in graph.DominanceEdges) parents[to] = from;
        int[] order = [.. reading.Usr.SurfaceOrder().Select(reading.Usr.Skeleton.Fragments!.Root)];
        return order.Select((earlier, i) => BruteForce.PathUp(parents, earlier)!.Intersect(order[(i + 1)..]).Count()).Sum();
    }

    [GeneratedRegex(@"<\d+:\d+>")]
    private static partial Regex Span();
}
