using System.Text.RegularExpressions;

namespace Utool.Tests;

public sealed partial class WordingTests
{
    /// <summary>"The old owl(s) hoot", with the words of each predication in braces: <c>_the_q{The}</c>.</summary>
    private static Usr Read(string sentence, string predications, string qeqs, bool knowsSentence = true)
    {
        string text = Braces().Replace($"[ TOP: h0 RELS: < {predications} > HCONS: < h0 qeq h1 {qeqs} > ]", match =>
        {
            string words = match.Groups[1].Value;
            int from = sentence[..sentence.IndexOf(words, StringComparison.Ordinal)].EnumerateRunes().Count();
            return $"<{from}:{from + words.EnumerateRunes().Count()}>";
        });
        return Usr.Parse(knowsSentence ? $"[ \"{sentence}\" {text[1..]}" : text, new() { Codec = "mrs-simple" });
    }

    [GeneratedRegex("{(.*?)}")]
    private static partial Regex Braces();

    private static string Best(Usr usr) =>
        usr.Solve().Choose(new() { Best = 1 }).Single().Convert("scopes");

    [Theory]
    [InlineData("Every owl hoots.", "_every_q{Every}", "_owl_n_1{owl}", "every owl", "every owl")]
    [InlineData("🦉🦉 “The old owls” hoot.", "_the_q{“The}", "_owl_n_1{owls”}", "the old owls", "the owl")]
    [InlineData("The very old grey barn owls hoot.", "_the_q{The}", "_owl_n_1{owls}", "the owls", "the owl")]
    [InlineData("Old owls in the wood hoot.", "udef_q{Old owls in the wood}", "_owl_n_1{owls}", "Old owls", "owl")]
    [InlineData("Kim's owl hoots.", "def_explicit_q{'s}", "_owl_n_1{owl}", "Kim's owl", "owl")]
    [InlineData("Everyone hoots.", "every_q{Everyone}", "person{Everyone}", "everyone", "every person")]
    [InlineData("Eulen rufen.", "udef_q{Eulen}", "_eule_n_1{Eulen}", "Eulen", "eule")]
    [InlineData("Zoë hoots.", "proper_q<-1:-1>", "named{Zoë} CARG: \"Zoe\"", "Zoë", "Zoe")]
    [InlineData("Burung besar itu bunyi.", "_itu_q{itu}", "_burung_n{Burung}", "Burung besar itu", "itu burung")]
    [InlineData("每只猫头鹰都叫。", "_每_q{每}", "_猫头鹰_n_1{猫头鹰}", "每只猫头鹰", "每猫头鹰")]
    [InlineData("每只住在森林里的老猫头鹰都叫。", "_每_q{每}", "_猫头鹰_n_1{猫头鹰}", "每猫头鹰", "每猫头鹰")]
    [InlineData("梟達 が 鳴く 。", "udef_q<0:1>", "_fukurou_n<0:1>", "梟達", "fukurou")]
    [InlineData("那 只 鸟 叫 。", "_那_q<0:1>", "_鸟_n<4:5>", "那 只 鸟", "那鸟")]
    [InlineData("The old owl hoots.", "_the_q<0:1>", "_owl_n_1<2:3>", "the old owl", "the owl")]
    [InlineData("Hoot.", "_a+few_q<0:90>", "_owls/NNS_u_unknown<91:95>", "a few owls", "a few owls")]
    [InlineData("a [b>c] hoots", "_a_q{a}", "_owl_n_1{[b>c]}", "\"a [b>c\"", "a owl")]
    public void A_quantifier_is_named_by_its_phrase(
        string sentence, string quantifier, string noun, string fromSpans, string fromPredicates)
    {
        string predications = $"[ {quantifier} LBL: h2 ARG0: x3 RSTR: h4 BODY: h5 ] [ {noun} LBL: h6 ARG0: x3 ]"
            + " [ _hoot_v_1 LBL: h1 ARG0: e7 ARG1: x3 ]";
        Assert.Equal(fromSpans, Best(Read(sentence, predications, "h4 qeq h6")));
        Assert.Equal(fromPredicates, Best(Read(sentence, predications, "h4 qeq h6", knowsSentence: false)));
    }

    [Theory]
    [InlineData("few owls hoot", "few owl")]
    [InlineData("very many old owls hoot", "very many owl")]
    [InlineData("at-most 3 owls hoot", "at most 3 owl")]
    public void An_amount_is_part_of_its_phrase(string sentence, string expected) =>
        Assert.Equal(expected, Best(Owlish.Parse(sentence)));

    [Fact]
    public void The_subject_of_an_imperative_is_not_named_by_its_clause()
    {
        const string Predications = "[ pronoun_q{Hoot loudly} LBL: h2 ARG0: x3 [ x PERS: 2 PT: zero ] RSTR: h4 BODY: h5 ]"
            + " [ pron{Hoot loudly} LBL: h6 ARG0: x3 ] [ _hoot_v_1{Hoot} LBL: h1 ARG0: e7 ARG1: x3 ]";
        Assert.Equal("you", Best(Read("Hoot loudly.", Predications, "h4 qeq h6")));
    }

    [Fact]
    public void Operators_that_share_a_word_are_named_by_their_predicates()
    {
        const string Predications = "[ neg{can't} LBL: h1 ARG0: e2 ARG1: h3 ] [ _can_v_modal{can't} LBL: h4 ARG0: e5 ARG1: h6 ]"
            + " [ _rain_v_1{rain} LBL: h7 ARG0: e8 ]";
        Assert.Equal("not > can", Best(Read("It can't rain.", Predications, "h3 qeq h4 h6 qeq h7")));
    }

    [Fact]
    public void Bearers_with_the_same_words_are_numbered_in_the_order_of_the_sentence()
    {
        const string Predications = "[ _an_q<11:13> LBL: h8 ARG0: x9 RSTR: h10 BODY: h11 ] [ _owl_n_1<14:17> LBL: h12 ARG0: x9 ]"
            + " [ _an_q<0:2> LBL: h2 ARG0: x3 RSTR: h4 BODY: h5 ] [ _owl_n_1<3:6> LBL: h6 ARG0: x3 ]"
            + " [ _see_v_1{saw} LBL: h1 ARG0: e7 ARG1: x3 ARG2: x9 ]";
        var usr = Read("An owl saw an owl.", Predications, "h4 qeq h6 h10 qeq h12");
        Assert.Equal("an owl (1) > an owl (2)", Best(usr));

        var wording = new Wording(usr);
        var nodes = Enumerable.Range(0, usr.Graph.NodeCount).ToDictionary(usr.Graph.NameOf);
        Assert.Equal("an owl (2)", wording.OfFragmentAt(nodes["h10"]));
        Assert.Equal(["an owl", "", "saw"], new[] { "h8", "h10", "h1" }.Select(name => wording.OfNode(nodes[name])));
    }

    [Theory]
    [InlineData("ex:researcher.mrs")]
    [InlineData("ex:negation.mrs")]
    [InlineData("ex:holesemantics-14.hs.pl")]
    [InlineData("ex:chain3.clls")]
    public void Different_readings_have_different_scopes(string example) =>
        Assert.Distinct(Shell.Run($"solve -O scopes {example}").Lines);

    [Fact]
    public void Scopes_have_brackets_where_the_tree_branches() =>
        Assert.Equal(
            ["every linguist > [some village] [some dialect > [some language]]"],
            Shell.Run("solve -O scopes --best 1 ex:holesemantics-14.hs.pl").Lines);

    [Fact]
    public void An_indented_formula_has_one_scopal_argument_to_a_line() =>
        Assert.Equal(
            """
            _every_q(x3,
              _dog_n_1(x3),
              _a_q(x8,
                _cat_n_1(x8),
                _chase_v_1(e2, x3, x8)))

            """,
            Shell.Run("solve -O formula --output-codec-options indent=true --best 1 ex:every-dog.mrs").Output);
}
