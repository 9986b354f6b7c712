using System.Text;

namespace Utool.Tests;

/// <summary>
/// A model-based test. Random public calls go to readings that share one chart, and many are cancelled or run out of
/// memory at a random point. Every call that ends must give what it gives on a fresh object.
/// </summary>
public class InterruptionTests
{
    private static readonly string[] EquivalenceFiles =
    [
        "<permutesWithEverything label='q0' hole='1'/>",
        "<equivalencegroup><quantifier label='q1' hole='0'/><quantifier label='q1' hole='1'/>"
            + "<quantifier label='q2' hole='1'/></equivalencegroup><permutesWithEverything label='q0' hole='1'/>",
        "<equivalencepartners label='q0' hole='1'><quantifier label='q1' hole='1'/></equivalencepartners>",
    ];

    private static readonly string[] RuleFiles =
    [
        "q1(X, q2(Y, Z)) -> q2(Y, q1(X, Z))  q0(X, m0(Y)) -> m0(q0(X, Y))",
        "start annotation: +  +: q0(-, +)  +: q1(+, +)  [+] q1(X, q0(Y, Z)) -> q0(Y, q1(X, Z))",
        "*[q0(X, Y)] = q0(X, *[Y])  q1#1(X, q1#2(Y, Z)) = q1#2(Y, q1#1(X, Z))",
        "*#1[*#2[q2(X, Y)]] -> q2(X, *#1[*#2[Y]])",
        "*#1[*#2[X]] -> *#2[*#1[X]]",
    ];

    private delegate Readings Step(Readings readings, CancellationToken token);

    private delegate string Question(Readings readings, CancellationToken token);

    [Fact]
    public void An_interrupted_call_changes_no_later_answer()
    {
        int interrupted = 0;
        Seeded.Check(500, random => interrupted += CheckCalls(random));
        Assert.True(interrupted > 1000, $"only {interrupted} calls were interrupted");
    }

    [Fact]
    public void A_count_that_is_cancelled_while_rules_are_matched_is_right_the_next_time()
    {
        var graph = new GraphBuilder().Label("m8", "verb").Label("dog", "dog").Label("cat", "cat");
        for (int i = 0; i < 8; i++) graph.Label($"m{i}", "very", $"h{i}").Dominates($"h{i}", $"m{i + 1}");
        graph.Label("e", "every", "er", "eb").Dominates("er", "dog").Dominates("eb", "m0");
        graph.Label("s", "some", "sr", "sb").Dominates("sr", "cat").Dominates("sb", "m0");
        var rules = RewriteRules.Parse(
            "*#1[*#2[*#3[very(dog)]]] -> *#1[*#2[*#3[very(dog)]]]  every(X, some(Y, Z)) -> some(Y, every(X, Z))");
        string text = new Usr(graph.Build()).Convert("domcon-oz");
        Seeded.Check(20, random =>
        {
            var fuse = new Fuse();
            var weakest = fuse.Solve(text, "domcon-oz").Weakest(rules);
            Assert.Null(fuse.Run(random.Next(2000), cancels: true, token => weakest.GetCount(token).ToString()));
            Assert.Equal(1, weakest.Count);
        });
    }

    /// <summary>Returns how many calls were interrupted.</summary>
    private static int CheckCalls(Random random)
    {
        var (text, codec) = RandomInput(random);
        var fuse = new Fuse();
        var plain = fuse.Solve(text, codec);
        List<(Readings Readings, Step[] Steps)> subjects = [(plain, [])];
        List<(IEnumerator<Reading> Listing, Step[] Steps, List<string> Seen)> listings = [];
        Readings Fresh(Step[] steps) =>
            steps.Aggregate(new Fuse().Solve(text, codec), (readings, step) => step(readings, default));

        int interrupted = 0;
        for (int call = 0; call < 20; call++)
        {
            var (readings, steps) = random.Chance(0.7) ? subjects[^1] : random.Pick(subjects);
            int charges = random.Chance(0.3) ? int.MaxValue : random.Next(1 << random.Next(9));
            if (call < 2 || random.Chance(0.1))
            {
                var step = RandomStep(random, plain.Usr);
                var derived = fuse.Run(charges, random.Chance(0.5), token => step(readings, token));
                if (derived is not null) subjects.Add((derived, [.. steps, step]));
                if (derived is not null && random.Chance(0.3)) listings.Add((derived.GetEnumerator(), [.. steps, step], []));
                continue;
            }
            var question = RandomQuestion(random);
            string? answer = fuse.Run(charges, random.Chance(0.5), token => question(readings, token));
            if (answer is null) interrupted++;
            else Assert.Equal(question(Fresh(steps), default), answer);

            // Listings that are under way go on between the other calls.
            foreach (var (listing, _, seen) in listings)
            {
                if (listing.MoveNext()) seen.Add(BruteForce.Key(listing.Current));
            }
        }
        foreach (var (_, steps, seen) in listings)
            Assert.Equal(Fresh(steps).Take(seen.Count).Select(BruteForce.Key), seen);
        foreach (var (readings, steps) in subjects)
            Assert.Equal(Keys(Fresh(steps).Take(200)), Keys(readings.Take(200)));
        return interrupted;
    }

    /// <summary>Nets, other graphs, graphs with cross edges, and regular and irregular MRSs.</summary>
    private static (string Text, string Codec) RandomInput(Random random)
    {
        if (random.Chance(0.2))
        {
            // Under these names its quantifiers are those of the files above, so that its classes are folded.
            string sentence = new RandomSentence(random, random.Next(3, 9)).Mrs.ToString();
            return (sentence.Replace("[ name", "[ q0").Replace("[ a ", "[ q1 ").Replace("[ the", "[ q2"), "mrs-simple");
        }
        if (random.Chance(0.3)) return (RandomMrs.Create(random, random.Next(3, 6)).ToString(), "mrs-simple");
        var graph = random.Chance(0.7)
            ? RandomGraphs.Net(random, random.Next(3, 11))
            : RandomGraphs.Any(random, 5, general: random.Chance(0.5));
        return (new Usr(graph).Convert("domcon-oz"), "domcon-oz");
    }

    private static Step RandomStep(Random random, Usr usr)
    {
        var equivalences = Equivalences.Parse($"<equivalences>{random.Pick(EquivalenceFiles)}</equivalences>");
        var rules = RewriteRules.Parse(random.Pick(RuleFiles));
        string upper = usr.Skeleton.NameOf(random.Next(usr.Skeleton.NodeCount));
        string lower = usr.Skeleton.NameOf(random.Next(usr.Skeleton.NodeCount));
        return random.Next(5) switch
        {
            0 => (readings, token) => readings.Outscoping(upper, lower, token),
            1 or 2 => (readings, _) => readings.Eliminate(equivalences),
            _ => (readings, _) => readings.Weakest(rules),
        };
    }

    private static Question RandomQuestion(Random random)
    {
        Selection[] selections =
        [
            new() { Limit = 5 },
            new() { Skip = random.Next(1 << random.Next(12)), Limit = 3 },
            new() { Sample = 4, Seed = random.Next() },
            new() { Best = 6 },
        ];
        var selection = random.Pick(selections);
        return random.Next(10) switch
        {
            0 or 1 => (readings, token) => readings.GetCount(token).ToString(),
            2 => (readings, token) => readings.IsSolvable(token).ToString(),
            3 => (readings, token) => readings.BuildChart(token).ToString(),
            4 => (readings, token) => readings.Explain(token).ToJson(),
            5 => (readings, token) => Keys(readings.Rank(split => split.Root % 3 - split.Below.Count(), token).Take(3)),
            6 => Terms,
            _ => (readings, token) => Keys(readings.Choose(selection, token)),
        };
    }

    private static string Keys(IEnumerable<Reading> readings) => string.Join('\n', readings.Select(BruteForce.Key));

    private static string Terms(Readings readings, CancellationToken token)
    {
        using var output = new MemoryStream();
        try
        {
            readings.WriteTo(output, "term-prolog", selection: new() { Limit = 300 }, cancellationToken: token);
            return Encoding.UTF8.GetString(output.ToArray());
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.NotATree)
        {
            return error.Message;
        }
    }

    /// <summary>Interrupts a call after it has asked for memory so many times.</summary>
    private sealed class Fuse
    {
        private long chargesLeft = long.MaxValue;
        private Action blow = () => { };

        public Readings Solve(string text, string codec)
        {
            var limits = new Limits { OnLargeChart = (_, _) => Burn() };
            var readings = Usr.Parse(text, new() { Codec = codec, Limits = limits }).Solve(general: true);
            // A chart that counts as large reports each time that it grows.
            readings.Use(chart => chart.Budget, default).Charge(Limits.SmallChart);
            return readings;
        }

        /// <summary>Null if the call was interrupted.</summary>
        public T? Run<T>(int charges, bool cancels, Func<CancellationToken, T> call)
            where T : class
        {
            using var cancel = new CancellationTokenSource();
            chargesLeft = charges;
            blow = cancels ? cancel.Cancel : () => throw new UtoolException(ErrorCodes.MemoryLimit, "no memory");
            try
            {
                return call(cancel.Token);
            }
            catch (Exception error)
                when (error is OperationCanceledException or UtoolException { Code: ErrorCodes.MemoryLimit })
            {
                Assert.True(chargesLeft < 0, "only the fuse interrupts a call");
                return null;
            }
            finally
            {
                chargesLeft = long.MaxValue;
            }
        }

        private void Burn()
        {
            if (--chargesLeft < 0) blow();
        }
    }
}
