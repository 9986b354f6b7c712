using System.Numerics;
using Utool.Graphs;
using Utool.Solving.Charts;

namespace Utool.Tests;

public class SolverTests
{
    internal static Usr Chain(int length, Limits? limits = null) =>
        Usr.Parse($"{length}", new() { Codec = "chain", Limits = limits ?? Limits.Default });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_way_of_solving_agrees_with_brute_force(bool general)
    {
        var classes = new HashSet<GraphClasses>();
        Seeded.Check(1500, random =>
        {
            var graph =
                !general && random.Chance(0.1)
                    ? RandomGraphs.Net(random, 2)
                    : RandomGraphs.Any(random, random.Next(1, 6), general);
            var expected = BruteForce.SolvedForms(graph);
            Readings Solve() => new Usr(graph).Solve(general);
            Assert.Equal(expected.Order(), Solve().Select(BruteForce.Key).Order());
            Assert.Equal(expected.Count, Solve().Count);
            Assert.Equal(expected.Count > 0, Solve().IsSolvable());
            if (expected.Count > 1) classes.Add(graph.Classes);
        });
        Assert.True(classes.Count >= 6, string.Join("; ", classes));
    }

    [Fact]
    public void Counting_without_a_chart_agrees_with_the_plain_chart() => Seeded.Check(400, random =>
    {
        var graph = RandomGraphs.Net(random, random.Next(1, 13));
        var plain = new GraphChart(FragmentGraph.Of(graph.Fragments!, graph.DominanceEdges), new(Limits.Default));
        var readings = new Usr(graph).Solve();
        Assert.Equal(plain.Count.Value, readings.Count);
        Assert.Equal(plain.CountSplits(), readings.BuildChart());
    });

    [Fact]
    public void Hypernormal_connectedness_agrees_with_trying_all_paths()
    {
        int connected = 0;
        Seeded.Check(4000, random =>
        {
            var graph = RandomGraphs.Any(random, random.Next(2, 8));
            bool expected = graph.Classes.HasFlag(GraphClasses.Normal) && BruteForce.IsHypernormallyConnected(graph);
            Assert.Equal(expected, graph.Classes.HasFlag(GraphClasses.HypernormallyConnected));
            connected += expected ? 1 : 0;
        });
        Assert.True(connected > 100);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(90)]
    public void Chains_have_Catalan_many_readings_at_every_set_width(int length)
    {
        var readings = Chain(length).Solve();
        var graph = readings.Usr.Graph;
        Assert.Equal(Catalan(length), readings.Count);
        Assert.Equal(
            Catalan(length),
            new GraphChart(FragmentGraph.Of(graph.Fragments!, graph.DominanceEdges), new(Limits.Default)).Count.Value);
        Assert.Equal(length * (length + 1) * (length + 2) / 6, readings.BuildChart());
        Assert.EndsWith($"a{length - 1}), a{length})", readings[Catalan(length) - 1].ToString());
    }

    [Fact]
    public void A_chart_that_is_large_enough_for_two_cores_has_the_right_size()
    {
        // Each of the 2^18 sets of these modifiers has a split for each of its members.
        var star = new GraphBuilder().Label("verb", "a");
        for (int i = 0; i < 18; i++) star.Label($"m{i}", "f", $"h{i}").Dominates($"h{i}", "verb");
        Assert.Equal(18 << 17, new Usr(star.Build()).Solve().BuildChart());
    }

    [Fact]
    public void A_chain_of_a_thousand_is_counted_in_next_to_no_memory() =>
        Assert.Equal(Catalan(1000), Chain(1000, new() { MaxMemoryBytes = 1024 }).Solve().Count);

    [Fact]
    public void Deep_graphs_do_not_overflow_a_small_stack()
    {
        var tower = new GraphBuilder().Label("end", "a").Label("apart", "b");
        for (int i = 0; i < 3000; i++)
            tower.Label($"x{i}", "f", $"h{i}").Dominates($"h{i}", i == 0 ? "end" : $"x{i - 1}");
        BigInteger count = 0;
        var thread = new Thread(() => count = new Usr(tower.Build()).Solve().Count, 256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal(1, count);
    }

    [Fact]
    public void Threads_can_share_readings()
    {
        string[] expected = [.. Chain(8).Solve().Select(BruteForce.Key)];
        var shared = Chain(8).Solve();
        Parallel.For(0, 16, i =>
        {
            Assert.Equal(expected[50 * i], BruteForce.Key(shared[50 * i]));
            Assert.Equal(expected, shared.Select(BruteForce.Key));
        });
    }

    [Fact]
    public void A_cancelled_call_leaves_the_readings_whole()
    {
        var readings = Chain(12).Solve();
        using var cancel = new CancellationTokenSource();
        int calls = 0;
        Assert.Throws<OperationCanceledException>(() => readings.Rank(_ =>
        {
            if (++calls == 40) cancel.Cancel();
            return 1;
        }, cancel.Token).First());
        Assert.Equal(208012, readings.WriteTo(Stream.Null, "term-oz"));
    }

    private static BigInteger Catalan(int n) =>
        Enumerable.Range(0, n).Aggregate(BigInteger.One, (catalan, i) => catalan * 2 * (2 * i + 1) / (i + 2));
}
