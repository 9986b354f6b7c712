using System.Text;
using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>The form of the codecs tptp and smtlib, and their tables.</summary>
public sealed class LogicOutputTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [FactWith("eprover", "z3")]
    public async Task Provers_read_any_words_and_keep_different_names_apart()
    {
        string[] names =
        [
            .. OddWords.All, "Zoë", "Zoé", "Zoe", "zoe", "Zo{eb}", "Zoe\u0308", "Zoe ",
            "actual", "member", "$true", "X", "a:b", "a&b",
        ];
        foreach (string codec in new[] { "tptp", "smtlib" })
        {
            // Each name leaves, in a sentence that says so of no other.
            string[] outputs = [.. names.Select(name => Prover.Surface(OddWords.Mrs("_leave_v_1", name), "", codec))];
            Assert.Distinct(outputs);
            string oddPredicates = string.Concat(
                names.Select(name => Prover.Surface(OddWords.Mrs($"_{name}", "Ida"), "", codec)));
            string all = string.Concat(outputs) + oddPredicates;
            Assert.True(Ascii.IsValid(all));
            if (codec == "tptp") Assert.False(await Prover.Proves(all));
            else Assert.Equal(["sat"], await Prover.Satisfiable([all]));
        }
    }

    [FactWith("eprover", "z3")]
    public async Task Provers_read_the_logic_of_any_MRS_that_has_a_reading()
    {
        List<Usr> usrs = [.. new[] { "long", "negation", "researcher", "whose" }.Select(name => Usr.Load($"ex:{name}.mrs"))];
        usrs.Add(Usr.Load("ex:ferry.mrs.pl"));
        Seeded.Check(30, random => usrs.Add(Usr.Parse(RandomMrs.Create(random, 4).ToString())));
        usrs.RemoveAll(usr => !usr.Solve().IsSolvable());
        Assert.True(usrs.Count > 15);

        // Together, so that a symbol with two arities would show.
        string Together(string codec) => string.Concat(usrs.Select(usr => Prover.Surface(usr, "", codec)));
        Assert.False(await Prover.Proves(Together("tptp")));
        Assert.Matches("^(sat|unknown)$", string.Join('\n', await Prover.Satisfiable([Together("smtlib")])));
    }

    [Fact]
    public void A_sentence_has_one_formula_however_its_variables_are_numbered()
    {
        string mrs = Owlish.ToMrs("most owls can see the vole");
        static IEnumerable<string> Axioms(string text) => Prover.Surface(Usr.Parse(text), "").Split('\n').SkipLast(2);
        Assert.NotEmpty(Axioms(mrs));
        Assert.Equal(Axioms(mrs), Axioms(Regex.Replace(mrs, @"\b([xeh])(\d+)", "${1}7$2")));
    }

    [Fact]
    public void What_is_opaque_is_named_on_request()
    {
        string mrs = Owlish.ToMrs("_umpteen_q owls believe most voles can sleep");
        Assert.Contains(
            "opaque, so that nothing follows from them: _umpteen_q, _believe_v_1.\n", Shell.Run("solve -s -O tptp -", mrs).Errors);
        Assert.Equal("", Shell.Run("solve -O tptp -", mrs).Errors);
    }

    [Fact]
    public void The_Grammar_Matrix_needs_no_table() =>
        Assert.Equal(
            Prover.Surface(Owlish.Parse("an owl hoot"), ""), Prover.Surface(Owlish.Parse("exist_q_rel owl hoot"), ""));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void A_table_replaces_the_bundled_one(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        const string Text = "// für uns\r\nUniversal: \"_sämtliche_q_rel\"\r\n";
        string table = shell.Save("my.table", [.. encoding.Preamble, .. encoding.GetBytes(Text)]);
        string[] command = ["solve", "-O", "tptp", "--output-codec-options", $"table={table}", "-"];
        string Logic(string sentence) => Shell.Run(command, Encoding.UTF8.GetBytes(Owlish.ToMrs(sentence))).Output;
        Assert.Matches(@"^fof\(\w+, axiom, ! \[X2\] : \('_owl_n_1/0'\(actual, X2\) => ", Logic("_sämtliche_q owls hoot"));
        Assert.Contains("'_every_q/sets'", Logic("every owl hoot"));
    }

    [Theory]
    [InlineData("\n_every_q", "line 2, column 1", "a meaning, a colon and predicates")]
    [InlineData("universl: _every_q", "line 1, column 1", "'universl' is no meaning; there are existential, universal")]
    [InlineData("universal witness: _q", "line 1, column 11", "no law of universal")]
    [InlineData("relation body-up body-down: _q", "line 1, column 18", "both up and down")]
    [InlineData("universal: _q\nnegative: _Q_rel", "line 2, column 11", "already, from line 1")]
    [InlineData("hedge: _a*", "line 1, column 8", "only stand at the start")]
    [InlineData("hedge: // none", "line 1, column 6", "expected predicates")]
    public void A_bad_table_is_refused_with_place_and_cause(string text, string place, string cause)
    {
        string table = shell.Save("bad.table", text);
        var outcome = Shell.Run(["solve", "-O", "smtlib", "--output-codec-options", $"table={table}", "ex:every-dog.mrs"]);
        Assert.Equal((ErrorCodes.BadRules, ""), (outcome.Code, outcome.Output));
        Assert.All(["bad.table", place, cause], part => Assert.Contains(part, outcome.Errors));
    }

    [Fact]
    public void A_plain_graph_is_refused()
    {
        var outcome = Shell.Run("solve -O tptp ex:chain3.clls");
        Assert.Equal(ErrorCodes.CannotWrite, outcome.Code);
        Assert.Contains("plain graph", outcome.Errors);
    }

    [Fact]
    public void No_readings_are_no_formula_from_which_all_would_follow() =>
        Assert.Equal("", Shell.Run("solve -O tptp ex:conflict.mrs").Output);

    [Fact]
    public void A_disjunction_that_passes_the_memory_limit_is_refused_with_advice()
    {
        var outcome = Shell.Run("solve -O tptp --max-memory 1M ex:long.mrs");
        Assert.Equal((ErrorCodes.MemoryLimit, ""), (outcome.Code, outcome.Output));
        Assert.Contains("--best", outcome.Errors);
    }
}
