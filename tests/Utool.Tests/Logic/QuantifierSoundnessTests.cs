namespace Utool.Tests;

/// <summary>Compares what E proves of quantifiers with what holds when the owls of all small worlds are counted.</summary>
public class QuantifierSoundnessTests
{
    private const int MostOfAKind = 4;

    /// <summary>What each may mean, given the number of Rs and of those that are B. A vague word has several senses.</summary>
    private static readonly Dictionary<string, Func<int, int, bool>[]> Senses = new()
    {
        ["some"] = [(_, both) => both > 0],
        ["all"] = [(all, both) => both == all],
        ["no"] = [(_, both) => both == 0],
        ["not- all"] = [(all, both) => both < all],
        ["the"] = [(all, both) => all > 0 && both == all],
        ["both"] = [(all, both) => all == 2 && both == 2],
        ["neither"] = [(all, both) => all == 2 && both == 0],
        ["all 3"] = [(all, both) => all == 3 && both == 3],
        ["2"] = [(_, both) => both >= 2],
        ["at-least 3"] = [(_, both) => both >= 3],
        ["more-than 2"] = [(_, both) => both > 2],
        ["at-most 2"] = [(_, both) => both <= 2],
        ["fewer-than 2"] = [(_, both) => both < 2],
        ["exactly 2"] = [(_, both) => both == 2],
        ["most"] = [(all, both) => 2 * both > all, (all, both) => 4 * both > 3 * all],
        ["_half_q"] = [(all, both) => both > 0 && 2 * both >= all],
        ["many"] = [(_, both) => both >= 4, (all, both) => 3 * both > all],
        ["few"] = [(_, both) => both < 3, (all, both) => 3 * both <= all],
        ["several"] = [(_, both) => both >= 3],
        ["a-few"] = [(_, both) => both >= 2],
        ["at-most a-few"] = [(_, both) => both <= 3],
    };

    /// <summary>How many old owls are silent, hoot softly and hoot loudly, and then how many young ones.</summary>
    private static readonly int[][] Worlds = [.. Counts(kinds: 6)];

    [FactWith("eprover")]
    public async Task A_quantifier_grows_and_shrinks_exactly_where_counting_says()
    {
        foreach (string quantifier in Senses.Keys)
        {
            var plain = new Claim(quantifier, false, false);
            foreach (var narrower in new[] { plain with { IsOld = true }, plain with { IsLoud = true } })
            {
                foreach (var (premise, result) in new[] { (plain, narrower), (narrower, plain) })
                {
                    Assert.True(Follows(premise, result) == await IsProved(premise, result), $"{premise} ⊢ {result}");
                }
            }
        }
    }

    [FactWith("eprover")]
    public async Task What_is_proved_from_one_quantifier_to_another_has_no_counterexample()
    {
        var random = new Random(1);
        Claim Any() => new(random.Pick([.. Senses.Keys]), random.Chance(0.3), random.Chance(0.3));
        int proofs = 0;
        for (int i = 0; i < 40; i++)
        {
            var (premise, result) = (Any(), Any());
            if (!await IsProved(premise, result)) continue;
            proofs++;
            Assert.True(Follows(premise, result), $"{premise} ⊢ {result}");
        }
        Assert.True(proofs >= 2, $"{proofs}");
    }

    private static IEnumerable<int[]> Counts(int kinds) => kinds == 0
        ? [[]]
        : Counts(kinds - 1).SelectMany(_ => Enumerable.Range(0, MostOfAKind + 1), (rest, count) => (int[])[.. rest, count]);

    private static Task<bool> IsProved(Claim premise, Claim result) => Prover.Proves(
        Prover.Surface(Owlish.Parse($"{premise}"), "role=axiom")
        + Prover.Surface(Owlish.Parse($"{result}"), "role=conjecture"));

    private static bool Follows(Claim premise, Claim result)
    {
        var pairs = from known in Senses[premise.Quantifier]
                    from asked in Senses[result.Quantifier]
                    where premise.Quantifier != result.Quantifier || known == asked
                    select (Known: known, Asked: asked);
        return pairs.All(senses =>
            Worlds.All(world => !premise.Holds(senses.Known, world) || result.Holds(senses.Asked, world)));
    }

    private sealed record Claim(string Quantifier, bool IsOld, bool IsLoud)
    {
        public bool Holds(Func<int, int, bool> sense, int[] world)
        {
            int Owls(int noise) => world[noise] + (IsOld ? 0 : world[noise + 3]);
            return sense(Owls(0) + Owls(1) + Owls(2), Owls(2) + (IsLoud ? 0 : Owls(1)));
        }

        public override string ToString() => $"{Quantifier} {(IsOld ? "old " : "")}owls hoot{(IsLoud ? " loudly" : "")}";
    }
}
