using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>Lets E prove that the bundled equivalences and weakening rules lose no meaning.</summary>
public sealed class BundledRulesTests : IDisposable
{
    /// <summary>
    /// The files assume that a plural definite, which here is always about moths, is one sum. Their other assumptions
    /// are in <see cref="FixedPronouns"/> and <see cref="The_equivalences_hold_of_plurals_that_are_sums"/>.
    /// </summary>
    private const string OneSum =
        "fof(one_sum, axiom, ! [W, X, Y] : (('_moth_n_1/0'(W, X) & '_moth_n_1/0'(W, Y)) => X = Y)).\n";

    private static readonly Equivalences Equivalences = Equivalences.Load("ex:erg-equivalences.xml");
    private static readonly RewriteRules Rules = RewriteRules.Load("ex:erg-weakening.rules");

    /// <summary>From the files themselves, so that a new rule is tried too.</summary>
    private static readonly string[] Quantifiers =
    [
        .. Regex.Matches(Samples.Example("erg-equivalences.xml") + Samples.Example("erg-weakening.rules"), @"[\w+]+_q\w*")
            .Select(match => match.Value).Distinct().Except(["proper_q", "pronoun_q", "number_q"]),
    ];

    private static readonly string[] Downward =
        ["few owls", "at-most 2 owls", "exactly 2 owls", "fewer-than 2 owls", "none Ida nor Bo"];
    private static readonly string[] Upward =
        ["3 owls", "many owls", "several owls", "together Ida and Bo", "either Ida or Bo"];

    /// <summary>Synonyms such as "every" and "each" give the same problems.</summary>
    private static readonly Dictionary<(string Problem, int Effort), bool> Answers = [];

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [FactWith("eprover")]
    public async Task Each_reading_that_the_equivalences_drop_is_equivalent_to_one_that_stays()
    {
        var sentences = Quantifiers
            .Select(quantifier => $"{quantifier} owl see {(IsUniversal(quantifier) ? "every" : "a")} vole")
            .Concat(Downward.Select(phrase => $"{phrase} see a vole"))
            .Concat(RandomSentences(20, ["Ida", "number_q Seven", "it", "the moths", .. Downward]));
        int dropped = await Check(sentences, readings => readings.Eliminate(Equivalences), isEquivalence: true);
        Assert.True(dropped >= 40, $"{dropped}");
    }

    /// <summary>Here the table is the assumption: an amount or an "and" describes one sum, as any adjective would.</summary>
    [FactWith("eprover")]
    public async Task The_equivalences_hold_of_plurals_that_are_sums()
    {
        var lines = Samples.Example("erg-logic.table").Split('\n')
            .Where(line => !line.StartsWith("numeral") && !line.StartsWith("and:") && !line.Contains("witness"));
        string table = shell.Save("sums.table", string.Join('\n', lines));
        var sentences = Upward.Select(phrase => $"{phrase} see a vole");
        int dropped = await Check(sentences, readings => readings.Eliminate(Equivalences), true, $"table={table}");
        Assert.True(dropped >= 5, $"{dropped}");
    }

    [FactWith("eprover")]
    public async Task Each_reading_that_the_weakening_rules_drop_entails_one_that_stays()
    {
        // With the negation, a pair of quantifiers stands in both polarities.
        var pairs = from quantifier in Quantifiers
                    from universal in Quantifiers.Where(IsUniversal)
                    select $"{quantifier} owl not see {universal} vole";
        var sentences = pairs
            .Concat(Downward.Concat(Upward).Select(phrase => $"{phrase} see every vole"))
            .Concat(RandomSentences(20, ["Ida", "it", "every bird", "no bird", "the moths", .. Downward, .. Upward]));
        int dropped = await Check(sentences, readings => readings.Weakest(Rules), isEquivalence: false);
        Assert.True(dropped >= 150, $"{dropped}");
    }

    [FactWith("eprover")]
    public async Task Both_files_together_keep_a_consequence_of_each_reading()
    {
        var sentences = RandomSentences(10, ["Ida", "every bird", "a bird", "the bird", "few owls"]);
        sentences.Add("a bird in a wood see every vole");
        int dropped = await Check(sentences, readings => readings.Eliminate(Equivalences).Weakest(Rules), false);
        Assert.True(dropped >= 10, $"{dropped}");
    }

    [FactWith("eprover")]
    public async Task An_unsound_rule_would_be_found()
    {
        var unsound = RewriteRules.Parse("_every_q(X, _a_q(Y, Z)) -> _a_q(Y, _every_q(X, Z))");
        await Assert.ThrowsAnyAsync<Xunit.Sdk.XunitException>(
            () => Check(["every owl see a vole"], readings => readings.Weakest(unsound), false));
    }

    [Theory]
    [InlineData("few owls", 2)]
    [InlineData("at-most 2 owls", 2)]
    [InlineData("owls", 1)]
    [InlineData("2 owls", 1)]
    public void Only_the_quantifier_that_is_modified_is_excepted(string subject, int count)
    {
        Assert.Equal(count, Owlish.Parse($"{subject} see a vole").Solve().Eliminate(Equivalences).Count);
        Assert.Equal(count, Owlish.Parse($"{subject} see every vole").Solve().Weakest(Rules).Count);
        // Its neighbours still permute.
        var readings = Owlish.Parse($"birds see a vole that see {subject}").Solve();
        Assert.True(readings.Eliminate(Equivalences).Count < readings.Count);
    }

    [Fact]
    public void Both_files_except_each_word_of_the_table_that_caps_an_amount()
    {
        const string Caps = "^(?:at-most|exactly|fewer-than|nor|relation body-down.*):(.*)";
        string[] words =
        [
            .. Regex.Matches(Samples.Example("erg-logic.table"), Caps, RegexOptions.Multiline)
                .SelectMany(line => line.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        Assert.Equal(words.Order(), Equivalences.Unless.Order());
        Assert.Empty(words.Except(Rules.Unless));
    }

    private static bool IsUniversal(string quantifier) => Regex.IsMatch(quantifier, "every|each|all");

    /// <summary>Sentences of two or three phrases. About half are from the list, and the rest have any quantifier.</summary>
    private static List<string> RandomSentences(int count, string[] phrases)
    {
        string[] frames =
        [
            "{0} see {1}", "{0} not see {1}", "{0} can see {1}", "{2} owl in {0} see {1}", "{2} owl that see {0} not hoot",
            "{0} see {2} vole in {1}", "{2} owl that not see {0} hoot", "{0} believe {1} hoot", "if {0} hoot then {1} sleep",
        ];
        List<string> sentences = [];
        Seeded.Check(count, random =>
        {
            string Phrase(string noun) => random.Chance(0.5) ? random.Pick(phrases) : $"{random.Pick(Quantifiers)} {noun}";
            sentences.Add(string.Format(random.Pick(frames), Phrase("bird"), Phrase("wood"), random.Pick(Quantifiers)));
        });
        return sentences;
    }

    /// <summary>Says that each pronoun of a problem is the same whatever its arguments are.</summary>
    private static string FixedPronouns(string problem) => string.Concat(
        Regex.Matches(problem, @"'(pronoun:[^'/]*)/(\d+)'").DistinctBy(match => match.Value).Select(match =>
        {
            string arguments = string.Join(", ", Enumerable.Range(0, int.Parse(match.Groups[2].Value)).Select(i => $"X{i}"));
            return $"fof(fixed, axiom, ! [{arguments}] : {match.Value}({arguments}) = '{match.Groups[1]}').\n";
        }));

    private static async Task<bool> Entails(Reading premise, Reading result, string options, int effort)
    {
        string problem = $"{premise.Convert("tptp", options)}\n{result.Convert("tptp", $"role=conjecture,{options}")}\n";
        if (Answers.TryGetValue((problem, effort), out bool known)) return known;
        return Answers[(problem, effort)] = await Prover.Proves(OneSum + FixedPronouns(problem) + problem, effort);
    }

    /// <returns>How many readings were dropped.</returns>
    private static async Task<int> Check(
        IEnumerable<string> sentences, Func<Readings, Readings> reduce, bool isEquivalence, string options = "")
    {
        int dropped = 0;
        List<string> faults = [];
        foreach (string sentence in sentences)
        {
            var all = Owlish.Parse(sentence).Solve();
            var kept = reduce(all).ToList();
            var known = kept.Select(reading => reading.Convert("tptp", options)).ToHashSet();
            foreach (var reading in all.Except(kept))
            {
                dropped++;
                // Many readings have the very formula of another, since a name is a constant wherever it stands.
                if (!known.Add(reading.Convert("tptp", options))) continue;
                if (await IsCovered(reading, Prover.Brief) || await IsCovered(reading, Prover.Thorough)) continue;
                faults.Add($"{sentence}: {reading.Convert("scopes")}");
            }

            async Task<bool> IsCovered(Reading reading, int effort)
            {
                foreach (var other in kept)
                {
                    if (!await Entails(reading, other, options, effort)) continue;
                    if (!isEquivalence || await Entails(other, reading, options, effort)) return true;
                }
                return false;
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        return dropped;
    }
}
