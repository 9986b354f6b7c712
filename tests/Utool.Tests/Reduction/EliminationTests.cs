using Utool.Basics;

namespace Utool.Tests;

public class EliminationTests
{
    private static readonly (string Label, int Hole)[] Slots =
    [
        .. from label in new[] { "q0", "q1", "q2", "m0", "c0" } from hole in new[] { 0, 1 } select (label, hole),
    ];

    [Fact]
    public void A_reading_of_every_class_is_kept_and_mostly_only_one()
    {
        int reducible = 0, exact = 0;
        Seeded.Check(800, random =>
        {
            var usr = random.Next(5) switch
            {
                0 => new Usr(RandomGraphs.Any(random, 6)),
                1 => Usr.Parse(RandomMrs.Create(random, 4).ToString()),
                _ => new Usr(RandomGraphs.Net(random, random.Next(2, 7))),
            };
            var (equivalences, permute) = RandomEquivalences(random, usr.Skeleton);
            var readings = usr.Solve();
            if (random.Chance(0.5)) readings.BuildChart();
            var classOf = Classes(readings, permute);
            string[] kept = [.. readings.Eliminate(equivalences).Select(BruteForce.Key)];

            Assert.Equal(kept.Length, kept.Distinct().Count());
            Assert.Equal(classOf.Values.Distinct().Order(), kept.Select(key => classOf[key]).Distinct().Order());
            int classes = classOf.Values.Distinct().Count();
            if (classes == classOf.Count) return;
            reducible++;
            exact += kept.Length == classes ? 1 : 0;
        });
        Assert.InRange(exact, Math.Max(100, 0.85 * reducible), reducible);
    }

    [Fact]
    public void The_researcher_goes_from_14_readings_to_1()
    {
        var readings = Usr.Load("ex:researcher.mrs").Solve();
        Assert.Equal(14, readings.Count);
        Assert.Equal(1, readings.Eliminate(Equivalences.Load("ex:erg-equivalences.xml")).Count);
    }

    [Theory]
    [InlineData("_a_q", "_some_q_rel")]
    [InlineData("_A_Q_REL", "_some_q")]
    public void Labels_match_with_or_without_rel(string one, string other)
    {
        var equivalences = Equivalences.Parse(
            $"<equivalences><equivalencepartners label='{one}' hole='1'><quantifier label='{other}' hole='1'/></equivalencepartners></equivalences>"
        );
        string mrs = File.ReadAllText(Path.Combine(Programs.Repository, "examples", "ferry.mrs.pl"))
            .Replace("_every_q", "_some_q")
            .Replace("_a_q", "_a_q_rel");
        Assert.Equal(1, Usr.Parse(mrs).Solve().Eliminate(equivalences).Count);
    }

    [Theory]
    [InlineData("<equivalences>\n<group/></equivalences>", 2, "found <group>")]
    [InlineData(
        "<equivalences>\n\n<permutesWithEverything label='a' hole='one'/></equivalences>",
        3,
        "hole must be a number")]
    [InlineData(
        "<equivalences><equivalencegroup>\n<quantifier hole='1'/></equivalencegroup></equivalences>",
        2,
        "attribute label")]
    [InlineData("<equivalences>", 1, "malformed XML")]
    public void A_bad_file_is_refused_with_line_and_cause(string text, int line, string cause)
    {
        var error = Assert.Throws<UtoolException>(() => Equivalences.Parse(text));
        Assert.Equal((ErrorCodes.BadRules, line), (error.Code, error.Line));
        Assert.Contains(cause, error.Message);
    }

    private static (Equivalences, Func<int, int, bool>) RandomEquivalences(Random random, DominanceGraph graph)
    {
        (string Label, int Hole)[] pool =
            graph.LabelOf(0)![0] == 'f'
                ?
                [
                    .. Enumerable
                        .Range(0, graph.NodeCount)
                        .Select(graph.LabelOf)
                        .OfType<string>()
                        .Select(label => (label, random.Next(2))),
                ]
                : Slots;
        var groups = Enumerable.Range(0, 2).Select(_ => pool.Where(_ => random.Chance(0.4)).ToArray()).ToArray();
        var everything = pool.Where(_ => random.Chance(0.08)).ToArray();
        static string Elements(string name, (string Label, int Hole)[] slots) =>
            string.Concat(slots.Select(slot => $"<{name} label='{slot.Label}' hole='{slot.Hole}'/>"));
        string text =
            string.Concat(
                groups.Select(group => $"<equivalencegroup>{Elements("quantifier", group)}</equivalencegroup>")
            ) + Elements("permutesWithEverything", everything);

        int[] parents = BruteForce.Parents(graph);
        (string, int) SlotOf(int hole) =>
            BruteForce.PathUp(parents, hole) is [.., var child, var root]
                ? (graph.LabelOf(root)!, graph.ChildrenOf(root).IndexOf(child))
                : ("", 0);
        bool Permute(int one, int other) =>
            graph.LabelOf(one) is null
            && graph.LabelOf(other) is null
            && (
                everything.Contains(SlotOf(one))
                || everything.Contains(SlotOf(other))
                || groups.Any(group => group.Contains(SlotOf(one)) && group.Contains(SlotOf(other))));
        return (Equivalences.Parse($"<equivalences>{text}</equivalences>"), Permute);
    }

    /// <summary>Joins each reading with all that one swap turns it into.</summary>
    private static Dictionary<string, int> Classes(Readings readings, Func<int, int, bool> permute)
    {
        var all = readings.Select(reading => reading.ToGraph().DominanceEdges.ToArray()).ToList();
        var numbers = all.Index().ToDictionary(entry => BruteForce.Key(entry.Item), entry => entry.Index);
        var classes = new DisjointSets(all.Count);
        var fragments = readings.Usr.Skeleton.Fragments!;
        foreach (var edges in all)
        {
            foreach (var (upperHole, lower) in edges)
            {
                int upper = fragments.Root(fragments.FragmentOf(upperHole));
                foreach (
                    int lowerHole in fragments
                        .Holes(fragments.FragmentOf(lower))
                        .ToArray()
                        .Where(hole => permute(upperHole, hole)))
                {
                    var swapped = edges.Select(edge => edge.To == upper ? edge with { To = lower }
                        : edge.To == lower ? new(lowerHole, upper)
                        : edge.From == lowerHole ? edge with { From = upperHole }
                        : edge);
                    if (numbers.TryGetValue(BruteForce.Key(swapped), out int other))
                        classes.Join(numbers[BruteForce.Key(edges)], other);
                }
            }
        }
        return numbers.ToDictionary(entry => entry.Key, entry => classes.Find(entry.Value));
    }
}
