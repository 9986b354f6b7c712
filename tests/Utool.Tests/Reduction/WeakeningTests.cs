using Utool.Reduction;
using Utool.Basics;

namespace Utool.Tests;

public class WeakeningTests
{
    [Fact]
    public void Exactly_the_readings_that_no_rule_rewrites_are_kept()
    {
        int reduced = 0;
        Seeded.Check(1200, random =>
        {
            var readings = (
                random.Chance(0.25)
                    ? Usr.Parse(RandomMrs.Create(random, 3).ToString())
                    : new Usr(RandomGraphs.Net(random, random.Next(2, 6), labels: 2))).Solve();
            var terms = readings.Select(Term.Of).ToList();
            if (terms.Count == 0) return;
            var rules = Enumerable.Range(0, 4).Select(_ => RandomRule(random, terms)).ToList();
            var annotations = (from label in new[] { "q0", "q1", "m0", "c0" }
                               from sign in "+-"
                               where random.Chance(0.8)
                               select (Key: (label, sign), Children: random.GetItems<char>("++-0", label[0] == 'm' ? 1 : 2))
                           ).ToDictionary();
            string text =
                "start annotation: +\nneutral annotation: 0\n"
                + string.Concat(
                    annotations.Select(line => $"{line.Key.sign}: {line.Key.label}({string.Join(", ", line.Value)})\n"))
                + string.Concat(
                    rules.Select(rule => $"[{rule.Sign}] {rule.Left.AsRule} -> {rule.Right.AsRule} // a comment\n")
                );

            var known = terms.Select(term => term.ToString()).ToHashSet();
            var expected = terms
                .Where(term =>
                    !term.Rewrites(
                            '+', (node, sign) =>
                                rules
                                    .Where(rule => rule.Sign == sign)
                                    .SelectMany(rule => rule.Left.Matches(node).Select(rule.Right.Instantiate)),
                            (node, sign, child) =>
                                annotations.GetValueOrDefault((node.Label, sign)) is { } signs
                                && signs.Length == node.Children.Length
                                    ? signs[child]
                                    : '0')
                        .Any(result => result.ToString() != term.ToString() && known.Contains(result.ToString())))
                .ToList();
            var weakest = readings.Weakest(RewriteRules.Parse(text));
            Assert.Equal(
                expected.Select(term => term.ToString()).Order(),
                weakest.Select(reading => Term.Of(reading).ToString()).Order());
            Assert.Equal(expected.Count, weakest.Count);
            reduced += expected.Count < terms.Count ? 1 : 0;
        });
        Assert.True(reduced > 300, $"{reduced}");
    }

    [Fact]
    public void Equations_drop_readings_but_never_a_whole_class() => Seeded.Check(400, random =>
    {
        var readings = new Usr(RandomGraphs.Net(random, random.Next(2, 6), labels: 2)).Solve();
        var terms = readings.Select(Term.Of).ToList();
        var rules = Enumerable.Range(0, 3).Select(_ => RandomRule(random, terms)).ToList();
        var numbers = terms.Index().ToDictionary(term => term.Item.ToString(), term => term.Index);
        var classes = new DisjointSets(terms.Count);
        foreach (var (number, term) in terms.Index())
        {
            var results = term.Rewrites(
                0,
                (node, _) => rules.SelectMany(rule => rule.Left.Matches(node).Select(rule.Right.Instantiate)),
                (_, _, _) => 0);
            foreach (var result in results) classes.Join(number, numbers.GetValueOrDefault(result.ToString(), number));
        }
        var kept = readings.Weakest(
            RewriteRules.Parse(string.Concat(rules.Select(rule => $"{rule.Left.AsRule} = {rule.Right.AsRule}\n"))));
        Assert.Equal(
            numbers.Values.Select(classes.Find).Distinct().Order(),
            kept.Select(reading => classes.Find(numbers[Term.Of(reading).ToString()])).Distinct().Order());
    });

    [Theory]
    [InlineData("ex:every-dog.mrs", "*[_a_q(X, Y)] = _a_q(X, *[Y])", "_a_q(")]
    [InlineData("ex:every-dog.mrs", "_every_q(X, *[Y]) = *[_every_q(X, Y)]", "_every_q(")]
    [InlineData(
        "ex:ferry.mrs.pl",
        "start annotation: + +: prpstn_m(-) [-] _every_q_rel(X, _a_q(Y, Z)) -> _a_q(Y, _every_q_rel(X, Z))",
        "prpstn_m(e2, _a_q(")]
    public void Rules_leave_the_expected_reading(string example, string rules, string start) =>
        Assert.StartsWith(
            start, Assert.Single(Usr.Load(example).Solve().Weakest(RewriteRules.Parse(rules))).ToString());

    [Fact]
    public void The_bundled_rules_keep_the_universal_on_top() =>
        Assert.StartsWith(
            "_every_q(",
            Assert
                .Single(Usr.Load("ex:every-dog.mrs").Solve().Weakest(RewriteRules.Load("ex:erg-weakening.rules")))
                .ToString());

    [Theory]
    [InlineData("_a_q(X, _every_q(Y, Z)) -> _every_q(Y, _a_q(X, Z))")]
    [InlineData("_every_q(Y, _a_q(X, Z)) -> _a_q(X, _every_q(Y, Z))")]
    [InlineData("_every_q(Y, _a_q(X, Z)) = _a_q(X, _every_q(Y, Z))")]
    public void Rules_that_only_swap_equivalents_do_not_cost_a_class_its_reading(string rules)
    {
        var equivalences = Equivalences.Parse(
            "<equivalences><permutesWithEverything label='_a_q' hole='1'/></equivalences>");
        Assert.Single(Usr.Load("ex:every-dog.mrs").Solve().Eliminate(equivalences).Weakest(RewriteRules.Parse(rules)));
    }

    [Fact]
    public void Both_reductions_keep_what_each_keeps() => Seeded.Check(200, random =>
    {
        var readings = new Usr(RandomGraphs.Net(random, 6)).Solve();
        var equivalences = Equivalences.Parse(
            "<equivalences><permutesWithEverything label='q0' hole='1'/></equivalences>");
        var rules = RewriteRules.Parse(
            "q1(X, q2(Y, Z)) -> q2(Y, q1(X, Z))  q2(q1(X, Y), m0(Z)) -> m0(q1(X, q2(Y, Z)))");
        var both = readings.Weakest(rules).Eliminate(equivalences);
        // Rules apply to the members that the reduced chart keeps, and a fold may pick others.
        var kept = both.Use(chart => chart, default) is ClassChart ? readings.Eliminate(equivalences) : ByChart(readings, equivalences);
        Assert.Equal(kept.Intersect(readings.Weakest(rules)).Select(BruteForce.Key).Order(), both.Select(BruteForce.Key).Order());
    });

    private static Readings ByChart(Readings readings, Equivalences equivalences)
    {
        var permutations = new Permutations(equivalences, new(readings.Usr.Skeleton, null));
        return new(readings.Usr, readings.Use(chart => new EliminatedChart(chart.Merged, permutations), default));
    }

    [Fact]
    public void The_weakest_readings_of_the_longest_example_stream_without_a_count()
    {
        var usr = Usr.Load("ex:long.mrs", new() { Limits = new() { MaxMemoryBytes = 8 << 20 } });
        var weakest = usr.Solve().Weakest(RewriteRules.Load("ex:erg-weakening.rules"));
        var first = weakest.Take(30).ToList();
        Assert.Equal(30, first.Distinct().Count());
        Assert.Equal(first[20..], weakest.Choose(new() { Skip = 20, Limit = 10 }));
        Assert.Equal(5000, weakest.WriteTo(Stream.Null, "formula", selection: new() { Limit = 5000 }));
    }

    [Fact]
    public void Where_no_rule_can_apply_the_count_needs_no_chart()
    {
        // The negation stays below "told", which passes no polarity on.
        string text = File.ReadAllText(Path.Combine(Programs.Repository, "examples", "long.mrs"));
        var usr = Usr.Parse(text.Replace("_every_q", "_a_q"), new() { Limits = new() { MaxMemoryBytes = 1 << 20 } });
        Assert.Equal(usr.Solve().Count, usr.Solve().Weakest(RewriteRules.Load("ex:erg-weakening.rules")).Count);
    }

    [Theory]
    [InlineData("\nf(X, g(Y)) -> g(f(X, Y)", 2, "expected ',' or ')'")]
    [InlineData("f(X, X) -> f(X, X)", 1, "X stands twice")]
    [InlineData("f(f(X)) = f(f(X))", 1, "f#1 and f#2")]
    [InlineData("// fine\n\nf(X) -> g(X)", 3, "g stands only on the right")]
    [InlineData("f(X, Y) -> f(X)", 1, "Y stands only on the left")]
    [InlineData("[+] f(g(X)) -> g(f(X))", 1, "start annotation")]
    [InlineData("+: f(+)\n+: f(-)", 2, "differently")]
    public void A_bad_file_is_refused_with_line_and_cause(string text, int line, string cause)
    {
        var error = Assert.Throws<UtoolException>(() => RewriteRules.Parse(text));
        Assert.Equal((ErrorCodes.BadRules, line), (error.Code, error.Line));
        Assert.Contains(cause, error.Message);
    }

    /// <summary>
    /// Cuts a left side out of some reading, and rearranges it by rotations and exchanges of children.
    /// </summary>
    private static (char Sign, Term Left, Term Right) RandomRule(Random random, List<Term> terms)
    {
        var top = random.Pick(terms);
        while (
            random.Chance(0.4)
            && top.Children.Where(child => child.Children.Length > 0).ToList() is { Count: > 0 } inner)
            top = random.Pick(inner);
        int names = 0;
        Term Cut(Term term, int depth) =>
            depth > 0 && (depth > 2 || random.Chance(term.Children.Length == 0 ? 0.9 : 0.3 * depth))
                ? new($"V{names++}", "", [])
                : new($"{term.Label}#{names++}", term.Label, [.. term.Children.Select(child => Cut(child, depth + 1))]);
        Term Rearrange(Term term)
        {
            if (term.Children.Length == 0) return term;
            int i = random.Next(term.Children.Length);
            var child = term.Children[i];
            if (random.Chance(0.05) && term.Children.Length > 1)
                return term with { Children = [.. term.Children.Reverse()] };
            if (child.Children.Length == 0 || random.Chance(0.15)) return term.With(i, Rearrange(child));
            int k = random.Chance(0.7) ? child.Children.Length - 1 : 0;
            return child.With(k, term.With(i, child.Children[k]));
        }

        var left = Cut(top, 0);
        if (left.Children.Length > 0 && random.Chance(0.2)) left = new("*", "", [random.Pick(left.Children)]);
        return (
            random.Pick('+', '+', '-', '0'),
            left,
            random.Chance(0.7) ? Rearrange(left) : Rearrange(Rearrange(Rearrange(left))));
    }
}
