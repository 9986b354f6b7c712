using System.Text.RegularExpressions;

namespace Utool.Tests;

public class DmrsTests
{
    private const string Hoots = "_a_q(x, _owl_n_1(x), _hoot_v_1(e, x))";

    [Theory]
    [InlineData("(e / _hoot_v_1 :cvarsort e :ARG1-NEQ (x / _owl_n_1 :cvarsort x :RSTR-H-of (q / _a_q)))")]
    [InlineData("( 10002 / _hoot_v_1 :cvarsort e :arg1-neq ( 10001 / _owl_n_1 :rstr-h-of ( 10000 / _a_q ) ) )")]
    [InlineData("(n1 / _hoot_v_1<7:12> :cvarsort e :ARG1/NEQ (n2 / _owl_n_1<3:6> :RSTR/H-of (n3 / _a_q<0:2>)))")]
    [InlineData("(e / \"_hoot_v_1\"~e.2 :cvarsort e :ARG1-NEQ~e.1 (x / _owl_n_1~1 :RSTR-H-of (q / _a_q~e.0,1)))")]
    [InlineData("(e / _hoot_v_1 :cvarsort e :ARG1-NEQ x :ARG1-NEQ (x / _owl_n_1 :RSTR-H-of (q / _a_q :RSTR-H x)))")]
    public void PENMAN_has_many_spellings(string text) => Assert.Equal([Hoots], Readings(text));

    [Theory]
    [InlineData("(e / _rain_v_1<3:9> :cvarsort e :tense past)")]
    [InlineData("(e / _rain_v_1 :lnk \"<3:9>\" :cvarsort e :tense past)")]
    public void PENMAN_gives_spans_and_properties(string text) =>
        Assert.Matches(@"_rain_v_1<3:9> LBL: h\d ARG0: e\d \[ e TENSE: past \]", Usr.Parse(text).Convert("mrs-simple"));

    [Theory]
    [InlineData("(e / a :ARG1 (x / b))", 192, 8, "to end in -EQ")]
    [InlineData("(e / a :ARG1-NEQ (x / b :ARG1 e))", 192, 25, "to end in -EQ")]
    [InlineData("(e / a :ARG1-NEQ (x / b)) :ARG2-NEQ x)", 192, 27, "the end of the graph")]
    [InlineData("(e / a :ARG1-NEQ (x / b)", 192, 25, "the input ends")]
    [InlineData("(e / a :ARG1-NEQ y)", 193, 8, "no node y")]
    [InlineData("(e / a :ARG1-NEQ (e / b))", 193, 18, "two nodes e")]
    public void A_fault_in_PENMAN_has_a_place_and_a_cause(string text, int code, int column, string cause)
    {
        var error = Assert.Throws<UtoolException>(() => Usr.Parse(text, new() { Codec = "dmrs-penman" }));
        Assert.Equal((code, column), (error.Code, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void AMR_is_not_taken_for_DMRS() => Assert.Equal(
        ErrorCodes.NoInputCodec, Assert.Throws<UtoolException>(() => Usr.Parse("(h / hoot-01 :ARG0 (o / owl))")).Code);

    [Theory]
    [InlineData("e")]
    [InlineData("i")]
    [InlineData("")]
    public void A_quantifier_that_points_at_a_modifier_binds_the_noun(string sort)
    {
        string text = $"dmrs {{ [top=4] 1 [_a_q]; 2 [_owl_n_1 x]; 3 [_old_a_1 {sort}]; 4 [_hoot_v_1 e];"
            + " 1:RSTR/H -> 3; 3:ARG1/EQ -> 2; 4:ARG1/NEQ -> 2; }";
        Assert.Matches(@"^_a_q\(x, _owl_n_1\(x\) & _old_a_1\([eiu], x\), _hoot_v_1\(e, x\)\)$", Assert.Single(Readings(text)));
    }

    [Fact]
    public void Between_two_nouns_there_is_no_guessing()
    {
        const string Text = "dmrs { [top=4] 1 [_a_q]; 2 [_owl_n_1 x]; 3 [_old_a_1 e]; 4 [_hoot_v_1 e]; 5 [_vole_n_1 x];"
            + " 1:RSTR/H -> 3; 3:ARG1/EQ -> 2; 3:ARG2/EQ -> 5; 4:ARG1/NEQ -> 2; }";
        Assert.Equal(208, Assert.Throws<UtoolException>(() => Readings(Text)).Code);
    }

    [Fact]
    public void A_surface_string_may_hold_bare_quotes() => Assert.StartsWith(
        "[ \"\\\"Rain,\\\" I said.\" TOP:",
        Usr.Parse("dmrs { [\"\"Rain,\" I said.\" top=1] 1 [_rain_v_1 e]; }").Convert("mrs-simple"));

    private static List<string> Readings(string text) =>
        [.. Usr.Parse(text).Solve().Select(reading => Regex.Replace(reading.ToString(), @"\b([eiux])\d+", "$1"))];
}
