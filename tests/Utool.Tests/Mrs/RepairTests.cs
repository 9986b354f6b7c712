using System.Numerics;

namespace Utool.Tests;

public class RepairTests
{
    // Brute force tries every way to fill the holes.
    private const int MostHoles = 7;

    private static readonly ReadOptions Repair = new() { Repair = true };

    public static TheoryData<string> DamageKinds => [.. Damages.Reversible.Keys, .. Damages.Mendable.Keys];

    [Theory]
    [MemberData(nameof(DamageKinds))]
    public void Each_damage_is_found_and_mended(string kind) => Seeded.Check(40, random =>
    {
        bool isReversible = Damages.Reversible.TryGetValue(kind, out var damage);
        var mrs = new SoundMrs(random, isReversible ? 3 : 2);
        var before = Usr.Parse(mrs.ToString()).Solve().Count;
        (damage ?? Damages.Mendable[kind])(mrs, random);

        Assert.Contains(Check(mrs.ToString()).Findings, finding => finding.Kind == kind);
        var mended = Usr.Parse(mrs.ToString(), Repair);
        AssertIsFaithful(mrs, mended);
        Assert.NotEmpty(mended.Warnings);
        Assert.True(mended.Solve().IsSolvable());
        if (isReversible) Assert.Equal(before, mended.Solve().Count);
    });

    [Fact]
    public void Any_damage_is_left_alone_or_mended_or_named()
    {
        int untouched = 0, mended = 0, hopeless = 0;
        Seeded.Check(900, random =>
        {
            var mrs = new SoundMrs(random, random.Pick(1, 2, 2, 3));
            for (int i = random.Next(1, 4); i > 0; i--) Damages.Any(mrs, random);
            string text = mrs.ToString();
            var findings = Check(text).Findings;

            if (CountOf(text, null) > 0)
            {
                untouched++;
                var (plain, repaired) = (Usr.Parse(text), Usr.Parse(text, Repair));
                Assert.Equal(plain.Convert("mrs-simple"), repaired.Convert("mrs-simple"));
                Assert.Equal(plain.Warnings, repaired.Warnings);
                Assert.All(findings, finding => Assert.True(finding.Remedy is Remedy.Always or Remedy.NotNeeded));
            }
            else if (CountOf(text, Repair) > 0)
            {
                mended++;
                var repaired = Usr.Parse(text, Repair);
                AssertIsFaithful(mrs, repaired);
                Assert.Equal(findings.Count(finding => finding.Repair is not null), repaired.Warnings.Count);
                Assert.Contains(findings, finding => finding.Remedy == Remedy.OnRequest);
                Assert.DoesNotContain(findings, finding => finding.Remedy == Remedy.None);
                Assert.Equal(repaired.Solve().Count, CountOf(repaired.Convert("mrs-simple"), null));
            }
            else
            {
                hopeless++;
                Assert.Contains(findings, finding => finding.Remedy == Remedy.None);
            }
        });
        Assert.True(untouched > 100 && mended > 20 * hopeless, $"{untouched}, {mended}, {hopeless}");
    }

    [Fact]
    public void A_sound_MRS_and_its_readings_have_no_findings() => Seeded.Check(100, random =>
    {
        string text = new SoundMrs(random, 5).ToString();
        Assert.Empty(Check(text).Findings);
        foreach (var reading in Usr.Parse(text).Solve().Take(3))
            Assert.Empty(Check(reading.Convert("mrs-simple")).Findings);
    });

    [Theory]
    [InlineData("outscopes")]
    [InlineData("lheq")]
    public void Other_handle_relations_keep_the_readings_that_meet_them(string relation)
    {
        var counts = new HashSet<int>();
        Seeded.Check(250, random =>
        {
            var mrs = new SoundMrs(random, 3);
            var oracle = Oracle(Usr.Parse(mrs.ToString()).MrsStructure!);
            string low = random.Pick(mrs.Eps).Label;
            bool fromLabel = relation == "outscopes" && random.Chance(0.3);
            string high = fromLabel ? random.Pick(mrs.Eps).Label : random.Pick(oracle.Holes()[1..]);
            int expected = relation == "outscopes"
                ? oracle.Readings(bindings: oracle.Bindings().Append((high, low))).Count
                : oracle.Readings().Count(reading => reading.Split(' ').Contains($"{high}>{low}"));

            string text = mrs.ToString().Replace("HCONS: <", $"HCONS: < {high} {relation} {low}");
            var readings = Usr.Parse(text).Solve();
            Assert.Equal(expected, readings.Count);
            Assert.Equal(expected, readings.AsEnumerable().Count());
            Assert.Equal(expected == 0, readings.Explain().Problem is not null);
            counts.Add(expected);
        });
        Assert.True(counts.Count > 3);
    }

    internal static Diagnosis Check(string text) => new CheckRequest().Run(UsrSource.FromText(text));

    /// <summary>A refusal counts as no reading.</summary>
    internal static BigInteger CountOf(string text, ReadOptions? options)
    {
        try
        {
            return Usr.Parse(text, options).Solve().Count;
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.IllFormedMrs)
        {
            return 0;
        }
    }

    /// <summary>No predication is lost, and the readings are those that brute force gives the mended MRS.</summary>
    private static void AssertIsFaithful(SoundMrs given, Usr mended)
    {
        var predicates = mended.MrsStructure!.Predications.Select(predication => predication.Predicate).ToList();
        Assert.All(given.Eps, ep => Assert.True(predicates.Remove(ep.Predicate)));

        var oracle = Oracle(mended.MrsStructure);
        if (oracle.Holes().Count > MostHoles) return;
        var expected = oracle.Readings() is { Count: > 0 } found ? found : oracle.WithoutUnexpressed().Readings();
        var actual = mended.Solve().Select(RandomMrs.Key);
        Assert.True(expected.Order().SequenceEqual(actual.Order()), $"{given}\nbecame {mended.Convert("mrs-simple")}");
    }

    private static RandomMrs Oracle(MrsStructure mrs)
    {
        var bound = mrs.Predications.Select(predication => predication.BoundVariable).ToHashSet();
        RandomMrs.Ep Ep(Predication predication)
        {
            var (predicate, label) = (predication.Predicate, predication.Label.Name);
            if (predication.BoundVariable is { } variable)
                return new(predicate, label, [predication["RSTR"]!.Name, predication["BODY"]!.Name], variable.Name, []);
            var values = predication.Arguments.Select(argument => argument.Variable!).ToList();
            string[] handles = [.. values.Where(value => value.IsHandle).Select(value => value.Name)];
            return new(predicate, label, handles, null, [.. values.Where(bound.Contains).Select(value => value.Name)]);
        }

        List<RandomMrs.Ep> eps = [.. mrs.Predications.Select(Ep)];
        var highs = eps.SelectMany(ep => ep.Handles).Append(mrs.Top!.Name).ToList();
        var qeqs = mrs.HandleConstraints
            .Select(qeq => (High: qeq.High.Name, Low: qeq.Low.Name))
            .Where(qeq => highs.Contains(qeq.High) && eps.Exists(ep => ep.Label == qeq.Low));
        return new(mrs.Top.Name, eps, [.. qeqs]);
    }
}
