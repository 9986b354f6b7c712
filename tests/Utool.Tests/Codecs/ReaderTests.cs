using System.Text.RegularExpressions;

namespace Utool.Tests;

public class ReaderTests
{
    private const string Bound = "[ q LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] [ n LBL: h7 ARG0: x3 ]";

    [Theory]
    [MemberData(nameof(Samples.MrsCodecs), MemberType = typeof(Samples))]
    public void All_MRS_formats_give_the_same_readings(string codec)
    {
        var usr = Usr.Parse(Samples.Mrs[codec]);
        Assert.Equal(codec, usr.Codec!.Name);
        Assert.Equal(
            [
                "neg(e, proper_q(x, named(x, \"Zoë\"), _leave_v_1(e, x)))",
                "proper_q(x, named(x, \"Zoë\"), neg(e, _leave_v_1(e, x)))",
            ],
            usr.Solve().Select(reading => Regex.Replace(reading.ToString(), @"\b([ex])\d+", "$1")).Order());
    }

    [Theory]
    [MemberData(nameof(Samples.MrsCodecs), MemberType = typeof(Samples))]
    public void Several_MRSs_point_to_batch(string codec)
    {
        var error = Assert.Throws<UtoolException>(() => Usr.Parse(Samples.Mrs[codec] + "\n" + Samples.Mrs[codec]));
        Assert.Equal(ErrorCodes.SeveralInputs, error.Code);
        Assert.Contains("utool batch", error.Message);
    }

    [Theory]
    [InlineData("_chatty/JJ_u_unknown")]
    [InlineData("_a<b>[c]/NN_u_unknown")]
    [InlineData("_<3/SYM_u_unknown")]
    [InlineData("_\"x\":y;(z)/FW_u_unknown")]
    [InlineData("_o'clock\\/RB_u_unknown")]
    public void An_unknown_word_may_hold_any_punctuation(string predicate)
    {
        Assert.Equal(predicate, Usr.Parse($"[ RELS: < [ {predicate}<0:4> LBL: h1 ] > ]").Graph.LabelOf(0));
        Assert.Equal(predicate, Usr.Parse($"[ RELS: < [ {predicate} LBL: h1 ] > ]").Graph.LabelOf(0));
        Assert.Equal(predicate, Usr.Parse($"dmrs {{ 1 [{predicate}<0:4> e]; }}").Graph.LabelOf(0));
    }

    [Theory]
    [InlineData("mrs-simple", null, "named")]
    [InlineData("mrs-prolog", null, "named_rel")]
    [InlineData("mrs-simple", "labelStyle=rich", "named[x3]")]
    [InlineData("mrs-prolog", "LABELSTYLE=Full, normalisation=none", "[named_rel ARG0:x3, CARG:Zoë]")]
    public void Labels_follow_the_codec_and_its_options(string codec, string? options, string label)
    {
        var graph = Usr.Parse(Samples.Mrs[codec].Replace("named", "named_rel"), new() { CodecOptions = options }).Graph;
        Assert.Equal(label, graph.LabelOf(3));
    }

    [Fact]
    public void A_quote_in_a_Prolog_constant_is_read_escaped_doubled_or_bare() =>
        Assert.All(new[] { @"O\'Neil", "O''Neil", "O'Neil" }, name =>
            Assert.Contains(
                "\"O'Neil\"", Usr.Parse(Samples.Mrs["mrs-prolog"].Replace("Zoë", name)).Solve().First().ToString()));

    [Fact]
    public void A_DMRS_argument_without_a_role_is_an_error() => Assert.Contains("from 4 to 2 has no role",
        Assert.Throws<UtoolException>(() => Usr.Parse(Samples.Mrs["dmrs-simple"].Replace("4:ARG1", "4:"))).Message);

    [Fact]
    public void Text_that_is_all_comment_has_no_format() =>
        Assert.Equal(ErrorCodes.NoInputCodec, Assert.Throws<UtoolException>(() => Usr.Parse("/* psoa(")).Code);

    [Fact]
    public void One_handle_as_both_arguments_is_one_child() =>
        Assert.Equal(
            "and(v(), h2)",
            Assert
                .Single(Usr.Parse("[ TOP: h1 RELS: < [ and LBL: h1 L-HNDL: h2 R-HNDL: h2 ] [ v LBL: h2 ] > ]").Solve())
                .ToString());

    [Theory]
    [InlineData("domcon-oz", "[label(x f(y))\n dom(y Z)]", 2, 8, "a second node")]
    [InlineData("domcon-oz", "[label(x 'é)]", 1, 10, "closing '")]
    [InlineData("domcon-oz", "[label(é a) \r\r oops]", 3, 2, "label(…), dom(…) or ']'")]
    [InlineData("mrs-simple", "[ TOP: h0\n RELS: < [ a LBL h1 ] > ]", 2, 18, "':' after the role LBL")]
    [InlineData("mrs-simple", "[ TOP: h0 RELS: < > HCONS: < h0 leq h1 > ]", 1, 33, "qeq, geq, lheq or outscopes")]
    [InlineData("mrs-simple", "[ TOP: h0 RELS: < [ a LBL: h1\n\n", 1, 30, "the input ends")]
    [InlineData("mrs-prolog", "psoa(h1,e2,[rel(a,h1,[]) rel(", 1, 26, "',' or ']'")]
    [InlineData("mrs-json", "{\"relations\": [\n {\"predicate\": \"a\"}]}", 2, 2, "\"label\"")]
    [InlineData("mrs-json", "{\"relations\":\n  [}", 2, 4, "malformed JSON")]
    [InlineData("mrs-xml", "<mrs>\n <ep><pred>a</pred></ep></mrs>", 2, 2, "<label>")]
    [InlineData("dmrs-simple", "dmrs { 1 [a e];\n 1:ARG1/NEQ => 1; }", 2, 13, "'->'")]
    [InlineData("holesem-comsem", "and(hole(A),\n leg(A, B))", 2, 2, "leg/2")]
    [InlineData(
        "domgraph-gxl",
        "<!DOCTYPE gxl [<!ENTITY e 'x'>]>\n<gxl><graph id='&e;'/></gxl>",
        2,
        18,
        "undeclared entity")]
    public void A_syntax_error_names_line_column_and_cause(
        string codec, string text, int line, int column, string cause)
    {
        var error = Assert.Throws<UtoolException>(() => Usr.Parse(text, new() { Codec = codec }));
        Assert.Equal((ErrorCodes.Syntax, line, column), (error.Code, error.Line, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("[ v LBL: h1 ARG1: x9 ]", "", 208, "x9 is free")]
    [InlineData(Bound + " [ r LBL: h8 ARG0: x3 RSTR: h9 BODY: h10 ]", "", 208, "two quantifiers, q and r")]
    [InlineData("[ v LBL: h1 ARG1: h2 ] [ w LBL: h3 ARG1: h2 ]", "", 194, "two parents")]
    [InlineData("[ v LBL: h1 ARG1: h2 ]", "", 196, "h2 (ARG1 of v) is a hole with nothing below it")]
    [InlineData("[ v LBL: h1 ] [ w LBL: h2 ]", "", 200, "h1 (v) and h2 (w)")]
    [InlineData(Bound + " [ v LBL: h1 ARG1: x3 ] [ w LBL: h2 ARG1: x3 ]", "h5 qeq h7", 200, "normalisation=exact")]
    [InlineData("[ v LBL: h1 ]", "h8 qeq h1", 209, "h8")]
    public void A_net_error_names_its_handles(string relations, string constraints, int code, string cause)
    {
        var error = Assert.Throws<UtoolException>(() =>
            Usr.Parse(
                $"[ TOP: h0 RELS: < {relations} > HCONS: < {constraints} > ]",
                new() { CodecOptions = "normalisation=nets" }));
        Assert.Equal(code, error.Code);
        Assert.Contains(cause, error.Message);
        Assert.NotEmpty(error.Findings);
    }

    [Theory]
    [InlineData("and(pred1(A, p, x), and(pred1(B, q, x), leq(B, A)))", 193)]
    [InlineData("and(pred1(A, p, x), pred1(B, q, x))", 194)]
    [InlineData("and(hole(H), not(A, H))", 195)]
    [InlineData("and(hole(H), and(not(A, H), not(B, H)))", 196)]
    public void Hole_Semantics_has_its_own_error_codes(string text, int code) =>
        Assert.Equal(
            code, Assert.Throws<UtoolException>(() => Usr.Parse(text, new() { Codec = "holesem-comsem" })).Code);

    [Theory]
    [InlineData("chain3.clls", 5)]
    [InlineData("conflict.mrs", 0)]
    [InlineData("every-dog.mrs", 2)]
    [InlineData("ferry.mrs.pl", 2)]
    [InlineData("holesemantics-14.hs.pl", 14)]
    [InlineData("whose.mrs", 2)]
    public void The_examples_have_their_readings(string name, int count) =>
        Assert.Equal(count, Usr.Load("ex:" + name).Solve().Count);
}
