using System.Text;

namespace Utool.Tests;

public class ChoosingTests
{
    /// <summary>Readings behind each kind of chart: of nets, other graphs and MRSs, plain and reduced.</summary>
    internal static Readings AnyReadings(Random random, bool withEquivalences = true)
    {
        var usr = random.Next(4) switch
        {
            0 => new Usr(RandomGraphs.Any(random, 6)),
            1 => Usr.Parse(RandomMrs.Create(random, 4).ToString()),
            _ => new Usr(RandomGraphs.Net(random, random.Next(1, 7))),
        };
        var readings = usr.Solve();
        if (random.Chance(0.2) && withEquivalences)
            readings = readings.Eliminate(
                Equivalences.Parse("<equivalences><permutesWithEverything label='q0' hole='1'/></equivalences>"));
        return random.Chance(0.2)
            ? readings.Weakest(RewriteRules.Parse("q1(X, q2(Y, Z)) -> q2(Y, q1(X, Z))"))
            : readings;
    }

    [Fact]
    public void Skipping_matches_listing() => Seeded.Check(400, random =>
    {
        var readings = AnyReadings(random);
        var all = readings.ToList();
        Assert.Equal(all.Count, all.Distinct().Count());
        Assert.Equal(all.Count, readings.Count);
        foreach (int skip in new[] { 1, random.Next(all.Count + 1), all.Count, all.Count + 1 })
        {
            Assert.Equal(all.Skip(skip).Take(7), readings.Choose(new() { Skip = skip, Limit = 7 }));
        }
        Assert.Throws<ArgumentOutOfRangeException>(() => readings[all.Count]);
    });

    [Fact]
    public void Patched_text_matches_writing_each_reading_anew() => Seeded.Check(80, random =>
    {
        bool filtered = random.Chance(0.4);
        var readings = new Usr(RandomGraphs.Net(random, random.Next(1, filtered ? 11 : 16))).Solve();
        if (filtered) readings = readings.Weakest(RewriteRules.Parse("q1(X, q2(Y, Z)) -> q2(Y, q1(X, Z))"));
        var selection = new Selection { Skip = readings.Count * random.Next(10) / 10, Limit = 600 };
        using var output = new MemoryStream();
        readings.WriteTo(output, "formula", selection: selection);
        Assert.Equal(
            string.Concat(readings.Choose(selection).Select(reading => reading + "\n")),
            Encoding.UTF8.GetString(output.ToArray()));
    });

    [Theory]
    [InlineData("domcon-oz")]
    [InlineData("domgraph-gxl")]
    [InlineData("plugging-lkb")]
    [InlineData("mrs-simple")]
    public void More_readings_of_a_built_chart_allocate_nothing_more(string codec)
    {
        var readings = Usr.Load("ex:long.mrs").Solve();
        Allocated(readings, codec, 8000);
        // Even one object for every hundredth reading would be more.
        Assert.InRange(Allocated(readings, codec, 8000) - Allocated(readings, codec, 2000), long.MinValue, 1000);
    }

    [Theory]
    [InlineData("term-prolog")]
    [InlineData("formula")]
    public void Trees_keep_the_text_of_small_subgraphs_which_is_less_than_a_byte_per_reading(string codec)
    {
        var readings = SolverTests.Chain(13).Solve();
        Allocated(readings, codec, 700_000);
        Assert.InRange(Allocated(readings, codec, 700_000), 0, 700_000);
    }

    [Fact]
    public void A_full_sample_is_a_shuffle() => Seeded.Check(150, random =>
    {
        var readings = AnyReadings(random);
        var selection = new Selection { Sample = (long)readings.Count + 2, Seed = random.Next() };
        var sample = readings.Choose(selection).ToList();
        Assert.Equal(readings.Select(BruteForce.Key).Order(), sample.Select(BruteForce.Key).Order());
        Assert.Equal(sample.Skip(1).Take(2), readings.Choose(selection with { Skip = 1, Limit = 2 }));
    });

    [Fact]
    public void Samples_are_even()
    {
        var readings = SolverTests.Chain(4).Solve();
        var counts = Enumerable
            .Range(0, 7000)
            .SelectMany(seed => readings.Choose(new() { Sample = 2, Seed = seed }))
            .CountBy(BruteForce.Key)
            .ToList();
        Assert.Equal(14, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 880, 1120));
    }

    [Fact]
    public void The_longest_example_needs_no_full_chart()
    {
        var readings = Usr.Load("ex:long.mrs", new() { Limits = new() { MaxMemoryBytes = 16 << 20 } }).Solve();
        Assert.Equal(ErrorCodes.MemoryLimit, Assert.Throws<UtoolException>(() => readings.BuildChart()).Code);
        Assert.Single(readings.Choose(new() { Skip = readings.Count - 1 }));
        Assert.Equal(20, readings.Choose(new() { Sample = 20 }).Distinct().Count());
        Assert.Equal(20, readings.Choose(new() { Best = 20 }).Distinct().Count());
        Assert.NotEmpty(readings.Explain().Open);
    }

    [Fact]
    public void Narrowing_matches_filtering() => Seeded.Check(300, random =>
    {
        var usr = AnyReadings(random).Usr;
        var readings = usr.Solve();
        var expected = readings.ToList();
        for (int step = 0; step < 2 && expected.Count > 0; step++)
        {
            var fragments = usr.Skeleton.Fragments!;
            int upper = fragments.Root(random.Next(fragments.Count)),
                lower = fragments.Root(random.Next(fragments.Count));
            readings = readings.Outscoping(usr.Skeleton.NameOf(upper), usr.Skeleton.NameOf(lower));
            expected.RemoveAll(reading => !BruteForce.IsAbove(reading, upper, lower));
            Assert.Equal(expected.Select(BruteForce.Key).Order(), readings.Select(BruteForce.Key).Order());
            Assert.Equal(expected.Count, readings.Count);
        }
    });

    private static long Allocated(Readings readings, string codec, int limit)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        long written = readings.WriteTo(Stream.Null, codec, selection: new() { Limit = limit });
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.Equal(limit, written);
        return allocated;
    }
}
