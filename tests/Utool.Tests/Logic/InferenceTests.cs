namespace Utool.Tests;

/// <summary>What E can and cannot prove from the readings of sentences, each translated on its own.</summary>
public class InferenceTests
{
    [FactWith("eprover")]
    public Task First_order_words_mean_what_the_textbooks_say() => Check(
        "every owl hoot. Ida is an owl ⊢ Ida hoot",
        "every owl hoot ⊬ an owl hoot",
        "no owl hoot ⊥ an old owl hoot",
        "not- every owl hoot ⊢ an owl not hoot",
        "an owl see every vole. Bo is a vole ⊢ an owl see Bo",
        "every owl see a vole. Ida is an owl ⊢ there-is a vole",
        "if Ida hoot then Bo sleep. Bo not sleep ⊢ Ida not hoot",
        "if Ida hoot then Bo sleep. Bo sleep ⊬ Ida hoot",
        "Ida hoot loudly or sleep ⊬ Ida hoot",
        "Ida hoot loudly or sleep. Ida not sleep ⊢ Ida hoot loudly",
        "Ida hoot and sleep ⊢ Ida sleep");

    [FactWith("eprover")]
    public Task Coordinated_phrases_share_their_clause() => Check(
        "together Ida and Bo hoot ⊢ Bo hoot",
        "either Ida or Bo hoot ⊬ Bo hoot",
        "either Ida or Bo hoot. Ida not hoot ⊢ Bo hoot",
        "none Ida nor Bo hoot ⊥ Bo hoot");

    [FactWith("eprover")]
    public Task Events_are_bound_below_negation_and_keep_their_tense() => Check(
        "Ida hoot loudly ⊢ Ida hoot",
        "Ida not hoot ⊢ Ida not hoot loudly",
        "Ida not hoot loudly ⊬ Ida not hoot",
        "Ida did hoot ⊬ Ida will hoot",
        "Ida is an owl. Ida is old ⊢ Ida is an old owl");

    [FactWith("eprover")]
    public Task Definites_and_pronouns_speak_of_the_same_things() => Check(
        "the owl hoot. the owl sleep ⊢ the owl hoot and sleep",
        "the old owl hoot ⊬ the owl hoot",
        "an owl hoot ⊬ the owl hoot",
        "those owls hoot ⊬ every owl hoot",
        "another owl hoot ⊢ an owl hoot",
        "an owl hoot ⊬ another owl hoot",
        "most of the owls hoot ⊢ most owls hoot",
        "every owl see it. there-is an owl ⊬ Ida see it");

    [FactWith("eprover")]
    public Task Amounts_obey_their_laws() => Check(
        "most owls hoot. most owls sleep ⊢ an owl hoot and sleep",
        "many owls hoot. many owls sleep ⊬ an owl hoot and sleep",
        "most owls hoot. every owl that hoot sleep ⊢ most owls sleep",
        "few owls hoot ⊢ few owls hoot loudly",
        "very few owls hoot ⊢ very few owls hoot loudly",
        "several old owls hoot ⊢ at-least several owls hoot",
        "1000 owls hoot ⊢ 37 owls hoot",
        "37 owls hoot ⊬ 38 owls hoot",
        "at-most 10 owls hoot ⊥ 11 old owls hoot",
        "at-most 10 owls hoot. 10 owls hoot ⊢ exactly 10 owls hoot",
        "an old owl hoot ⊢ any owls hoot?",
        "an owl hoot ⊬ any owl hoot");

    [FactWith("eprover")]
    public Task Nothing_leaks_out_of_what_is_opaque() => Check(
        "Ida believe Bo hoot ⊬ Bo hoot",
        "Ida believe Bo hoot ⊢ Ida believe Bo hoot",
        "Ida believe Bo hoot. Bo hoot. Bo sleep ⊬ Ida believe Bo sleep",
        "Ida believe an owl hoot ⊬ there-is an owl",
        "Ida can hoot loudly ⊢ Ida can hoot",
        "Ida can hoot. Ida can sleep ⊬ Ida can hoot and sleep",
        "Ida can hoot. Ida can not hoot ⊬ Ida hoot",
        "Ida also hoot ⊢ Ida hoot",
        "Ida hoot! ⊬ Ida hoot",
        "Ida need a vole ⊬ there-is a vole",
        "Ida is almost old ⊬ Ida is old",
        "Ida is very old ⊢ Ida is old",
        "Ida is a former owl ⊬ Ida is an owl",
        "almost every owl hoot. Ida is an owl ⊬ Ida hoot",
        "almost 3 owls hoot ⊬ 3 owls hoot",
        "_umpteen_q owls hoot loudly ⊬ _umpteen_q owls hoot",
        "_umpteen_q owls hoot ⊬ an owl hoot",
        "_umpteen_q owls hoot and sleep ⊢ _umpteen_q owls sleep and hoot");

    [FactWith("eprover")]
    public async Task Several_readings_say_what_holds_in_all_of_them()
    {
        string mrs = Owlish.ToMrs("every owl see a vole");
        string unscoped = Shell.Run("solve -O tptp -", mrs).Output;
        string Asked(string choice) =>
            Shell.Run($"solve -O tptp --output-codec-options role=conjecture {choice} -", mrs).Output;
        Assert.True(await Prover.Proves(unscoped + Asked("--best 1")));
        Assert.False(await Prover.Proves(unscoped + Asked("--best 2 --skip 1")));
    }

    [FactWith("eprover")]
    public async Task Hole_Semantics_is_first_order_as_it_stands()
    {
        var readings = Usr.Load("ex:holesemantics-14.hs.pl").Solve();
        Task<bool> Entails(Reading premise, Reading result) =>
            Prover.Proves($"{premise.Convert("tptp")}\n{result.Convert("tptp", "role=conjecture")}");
        var narrow = readings.Choose(new() { Best = 1 }).Single();
        var wide = readings.Single(reading =>
            reading.Convert("scopes") == "some dialect > [some language] [every linguist > [some village]]");
        Assert.True(await Entails(wide, narrow));
        Assert.False(await Entails(narrow, wide));
    }

    [FactWith("z3")]
    public async Task Z3_refutes_the_negation_of_what_follows()
    {
        static string Problem(string premise, string hypothesis) =>
            Prover.Surface(Owlish.Parse(premise), "role=axiom", "smtlib")
            + Prover.Surface(Owlish.Parse(hypothesis), "role=conjecture", "smtlib");
        string[] answers = await Prover.Satisfiable(
        [
            Problem("Ida hoot loudly", "Ida hoot"),
            Problem("Ida hoot", "Ida hoot loudly"),
            Problem("most owls hoot loudly", "most owls hoot"),
            Problem("no owl hoot", "no old owl hoot"),
            Problem("no old owl hoot", "no owl hoot"),
        ]);
        Assert.Equal(["unsat", "sat", "unsat", "unsat", "sat"], answers);
    }

    /// <summary>Each problem is premises, a sign, and a hypothesis: ⊢ it follows, ⊥ it is refuted, ⊬ neither.</summary>
    private static async Task Check(params string[] problems)
    {
        List<string> faults = [];
        foreach (string problem in problems)
        {
            int sign = problem.IndexOfAny(['⊢', '⊥', '⊬']);
            string[] premises = problem[..sign].Split(". ");
            string known = string.Concat(premises.Select(premise => Prover.Surface(Owlish.Parse(premise), "role=axiom")));
            Task<bool> Proves(string role) =>
                Prover.Proves(known + Prover.Surface(Owlish.Parse(problem[(sign + 1)..]), role));

            bool isRight = problem[sign] switch
            {
                '⊢' => await Proves("role=conjecture"),
                '⊥' => await Proves("role=axiom"),
                _ => !await Proves("role=conjecture") && !await Proves("role=axiom"),
            };
            if (!isRight) faults.Add(problem);
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
