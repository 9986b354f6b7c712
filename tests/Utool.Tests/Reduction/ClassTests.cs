using System.Numerics;
using System.Text.RegularExpressions;
using Utool.Explaining;
using Utool.Mrs.Scoping;
using Utool.Reduction;
using Utool.Solving.Charts;
using Utool.Solving.Counting;
using Utool.Solving.Folding;
using Utool.Solving.Scaffolds;

namespace Utool.Tests;

public class ClassTests
{
    private const int MostReadings = 1500;

    [Fact]
    public void A_fold_numbers_exactly_one_reading_of_each_class()
    {
        int tried = 0, folded = 0;
        Seeded.Check(1500, random =>
        {
            var usr = new RandomSentence(random, random.Next(2, 7)).Read();
            if (BySearch(usr) is not { Count: > 0 } all) return;
            tried++;
            folded += IsFoldedRightly(usr.Solve(), all) ? 1 : 0;
        });
        Assert.InRange(folded, 0.85 * tried, tried);
    }

    [Fact]
    public void Narrowed_readings_fall_into_their_own_classes()
    {
        int folded = 0;
        Seeded.Check(700, random =>
        {
            var usr = new RandomSentence(random, random.Next(3, 7)).Read();
            if (BySearch(usr) is not { Count: > 0 } kept) return;
            var fragments = usr.Skeleton.Fragments!;
            var readings = usr.Solve();
            int[] scopers = usr.SurfaceOrder();
            for (int choices = random.Next(1, 3); choices > 0; choices--)
            {
                int upper = random.Pick(scopers), lower = random.Pick(scopers);
                readings = readings.Outscoping(usr.Skeleton.NameOf(fragments.Root(upper)), usr.Skeleton.NameOf(fragments.Root(lower)));
                kept.RemoveAll(sites => !Ancestors(usr, sites, lower).Contains(upper));
            }
            Assert.Equal(kept.Select(SwapClasses.Key).Order(), readings.Select(reading => SwapClasses.Key(reading.Sites)).Order());
            Assert.Equal(kept.Count, readings.Count);
            if (kept.Count > 0 && IsFoldedRightly(readings, kept)) folded++;
        });
        Assert.True(folded > 100);
    }

    [Fact]
    public void The_net_of_an_MRS_is_folded_without_knowing_its_bodies()
    {
        int tried = 0, folded = 0;
        Seeded.Check(600, random =>
        {
            var usr = new RandomSentence(random, random.Next(2, 7)).Read();
            if (BySearch(usr) is not { Count: > 0 } || usr.Solve().Use(chart => chart, default) is not NetChart net) return;
            var guessed = new NetChart(net.Fragments, net.Nets, net.Budget);
            tried++;
            folded += IsFoldedRightly(new(usr, guessed), BySearch(usr)!) ? 1 : 0;
        });
        Assert.InRange(folded, 0.75 * tried, tried);
    }

    [Fact]
    public void A_scaffold_lists_counts_and_numbers_what_the_search_finds()
    {
        int scaffolds = 0;
        Seeded.Check(1000, random =>
        {
            var usr = new RandomSentence(random, random.Next(2, 7)).Read();
            if (BySearch(usr) is not { } all) return;
            var readings = usr.Solve();
            string[] listed = [.. readings.Select(reading => SwapClasses.Key(reading.Sites))];
            Assert.Equal(all.Select(SwapClasses.Key).Order(), listed.Order());
            Assert.Equal(all.Count, readings.Count);
            if (all.Count == 0 || readings.Use(chart => chart, default) is not ScaffoldChart chart) return;

            scaffolds++;
            Assert.Equal(all.Count, chart.Start.Count.Value);
            var fold = Fold.Plan(chart.Scaffold, Alphabet.Rigid(chart.Fragments), chart.Budget)!;
            Assert.Equal(listed.Order(), Numbered(fold, usr).Select(SwapClasses.Key).Order());
        });
        Assert.True(scaffolds > 300);
    }

    /// <summary>These have too many readings to list, so the oracle is the count of the search's chart.</summary>
    [Fact]
    public void Larger_scaffolds_are_counted_alike_by_folds_by_splits_and_by_search()
    {
        int folded = 0, split = 0;
        Seeded.Check(60, random =>
        {
            var usr = new RandomSentence(random, random.Next(8, 11)).Read();
            if (usr.Skeleton.Fragments is null || usr.Solve().Use(chart => chart, default) is not ScaffoldChart chart) return;
            if (chart.IsEmpty || Enumerable.Range(0, chart.Fragments.Count).Count(chart.Scaffold.IsLoose) > 8) return;
            var expected = SearchChartOf(usr).Count;
            Assert.Equal(expected, chart.Count);
            Assert.Equal(expected, chart.Start.Splits[0].Parts[0].Subgraph.Splits.Aggregate((Natural)0, (sum, each) => sum + each.Count));
            if (chart.Sampling is null) split++;
            else folded++;
        });
        Assert.True(folded > 3 && split > 3, $"{folded} folded, {split} by splits");
    }

    [Fact]
    public void A_clause_inside_a_vacuous_quantifier_is_counted_in_little_memory()
    {
        const int Nouns = 11;
        var nouns = Enumerable.Range(1, Nouns).ToArray();
        string arguments = string.Concat(nouns.Select(i => $" ARG{i}: x{i}0"));
        string phrases = string.Concat(nouns.Select(i =>
            $"[ q LBL: h{i}1 ARG0: x{i}0 RSTR: h{i}2 BODY: h{i}3 ] [ n LBL: h{i}4 ARG0: x{i}0 ]"));
        string text = $"[ TOP: h0 RELS: < [ unknown LBL: h1 ] [ q LBL: h2 ARG0: x3 RSTR: h4 BODY: h5 ] [ v LBL: h6 ARG0: x3{arguments} ] "
            + $"{phrases} > HCONS: < h0 qeq h1 h4 qeq h6 {string.Concat(nouns.Select(i => $"h{i}2 qeq h{i}4 "))}> ]";
        var readings = Usr.Parse(text, new() { Limits = new() { MaxMemoryBytes = 2 << 20 } }).Solve();
        // The quantifiers come in any order, and each is inside the vacuous one or holds it in one of its two holes.
        var orders = nouns.Aggregate(BigInteger.One, (product, i) => product * i);
        Assert.Equal(orders * (BigInteger.Pow(2, Nouns + 1) - 1), readings.Count);
    }

    [Fact]
    public void Scope_relations_are_those_of_the_readings() => Seeded.Check(600, random =>
    {
        var usr = new RandomSentence(random, random.Next(2, 7)).Read();
        if (BySearch(usr) is not { Count: > 0 } all) return;
        int[] scopers = usr.SurfaceOrder();
        var relations = usr.Solve().Use(chart => new ScopeRelations(chart, scopers), default);
        foreach (int lower in scopers)
        {
            var above = all.SelectMany(sites => Ancestors(usr, sites, lower)).CountBy(upper => upper).ToDictionary();
            foreach (int upper in scopers.Where(upper => upper != lower))
            {
                Assert.Equal(above.ContainsKey(upper), relations.Sometimes(upper, lower));
                Assert.Equal(above.GetValueOrDefault(upper) == all.Count, relations.Always(upper, lower));
            }
        }
    });

    [Fact]
    public void Samples_of_classes_are_uniform() => Seeded.Check(60, random =>
    {
        var usr = new RandomSentence(random, 5).Read();
        if (BySearch(usr) is not { Count: > 0 } all) return;
        var classes = new SwapClasses(usr.Skeleton.Fragments!, all, RandomSentence.Permute(usr));
        var reduced = usr.Solve().Eliminate(RandomSentence.Equivalences);
        if (classes.Count is < 3 or > 30 || reduced.Use(chart => chart, default) is not ClassChart) return;

        const int Expected = 40;
        var draws = Enumerable.Range(0, Expected * classes.Count)
            .CountBy(seed => classes.ClassOf(reduced.Choose(new() { Sample = 1, Seed = seed }).Single().Sites))
            .ToList();
        Assert.Equal(classes.Count, draws.Count);
        // Chi-squared has the number of classes as its mean, roughly, and twice that as its variance.
        double chiSquared = draws.Sum(draw => Math.Pow(draw.Value - Expected, 2) / Expected);
        Assert.InRange(chiSquared, 0, classes.Count + 5 * Math.Sqrt(2 * classes.Count));
    });

    [Fact]
    public void Any_file_of_groups_keeps_each_class_and_a_fold_keeps_it_once()
    {
        int folded = 0, charted = 0;
        Seeded.Check(500, random =>
        {
            var usr = new RandomSentence(random, random.Next(2, 6)).Read();
            if (BySearch(usr) is not { Count: > 0 } all) return;
            var equivalences = RandomSentence.AnyEquivalences(random);
            var permutations = new Permutations(equivalences, new(usr.Skeleton, usr.Mrs));
            var classes = new SwapClasses(usr.Skeleton.Fragments!, all, permutations.Permute);
            var reduced = usr.Solve().Eliminate(equivalences);
            Assert.Equal(classes.Count, reduced.DistinctBy(reading => classes.ClassOf(reading.Sites)).Count());
            if (reduced.Use(chart => chart, default) is not ClassChart)
            {
                charted++;
                return;
            }
            folded++;
            Assert.Equal(classes.Count, reduced.Count);
            var best = reduced.Choose(new() { Best = 30 }).Select(reading => classes.ClassOf(reading.Sites));
            Assert.Equal(Math.Min(30, classes.Count), best.Distinct().Count());
        });
        Assert.True(folded > 150 && charted > 10, $"{folded} folded, {charted} by chart");
    }

    [Fact]
    public void A_vacuous_quantifier_that_uses_a_variable_leaves_the_long_example_countable()
    {
        string text = File.ReadAllText(Path.Combine(Programs.Repository, "examples", "long.mrs"));
        string variable = Regex.Match(text, @"ARG0: (x\d+) RSTR").Groups[1].Value;
        text = text
            .Replace("RELS: <", $"RELS: < [ q LBL: h900 ARG0: x901 RSTR: h902 BODY: h903 ] [ n LBL: h904 ARG0: x901 ARG1: {variable} ]")
            .Replace("HCONS: <", "HCONS: < h902 qeq h904");
        var readings = Usr.Parse(text, new() { Limits = new() { MaxMemoryBytes = 16 << 20 } }).Solve();
        Assert.IsAssignableFrom<ScaffoldChart>(readings.Use(chart => chart, default));
        // Each reading has at least two places for it: the restriction and the BODY of that variable's quantifier.
        Assert.True(readings.Count > 2 * Usr.Load("ex:long.mrs").Solve().Count);
    }

    [Fact]
    public void The_long_example_has_its_classes_in_little_memory()
    {
        var usr = Usr.Load("ex:long.mrs", new() { Limits = new() { MaxMemoryBytes = 8 << 20 } });
        var classes = usr.Solve().Eliminate(Equivalences.Load("ex:erg-equivalences.xml"));
        Assert.Equal(BigInteger.Parse("2274542441708544"), classes.Count);
    }

    /// <summary>False if the classes are left to the chart.</summary>
    private static bool IsFoldedRightly(Readings readings, List<int[]> all)
    {
        var usr = readings.Usr;
        var classes = new SwapClasses(usr.Skeleton.Fragments!, all, RandomSentence.Permute(usr));
        if (readings.Eliminate(RandomSentence.Equivalences).Use(chart => chart, default) is not ClassChart chart) return false;
        Assert.Equal(classes.Count, chart.Count.Value);
        Assert.Equal(classes.Count, Numbered(chart.Listing, usr).Select(classes.ClassOf).Distinct().Count());
        return true;
    }

    private static IEnumerable<int[]> Numbered(INumbering numbering, Usr usr)
    {
        for (int index = 0; index < numbering.Count.Value; index++)
        {
            var sites = new int[usr.Skeleton.Fragments!.Count];
            numbering.Read(index, sites);
            yield return sites;
        }
    }

    /// <summary>The readings by the search that follows MRS's definition, or null if there are too many.</summary>
    private static List<int[]>? BySearch(Usr usr)
    {
        if (usr.Skeleton.Fragments is null) return null;
        var readings = new Readings(usr, SearchChartOf(usr));
        return readings.Count > MostReadings ? null : [.. readings.Select(reading => reading.Sites)];
    }

    private static Chart SearchChartOf(Usr usr)
    {
        var scoping = (ExactScoping)usr.Scoping;
        return ExactChart.Of(new(scoping.Mrs, scoping.Constraints), new(Limits.Default));
    }

    private static IEnumerable<int> Ancestors(Usr usr, int[] sites, int fragment)
    {
        while (sites[fragment] >= 0) yield return fragment = usr.Skeleton.Fragments!.FragmentOf(sites[fragment]);
    }
}
