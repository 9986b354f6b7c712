using System.Text.Json.Nodes;

namespace Utool.Tests;

/// <summary>What the MRS RFC and PyDelphin ask of the MRS formats, and what earlier versions wrote.</summary>
public class MrsExchangeTests
{
    private const string Ida = """
        [ <0:9> "Ida \"hoots\"" TOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: < [ proper_q_rel<0:3> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] [ "_name_rel"<0:3> LBL: h7 ARG0: x3 CARG: "I\\d\"a" ] [ _hoot_v_1<4:9> LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < e2 focus x3 > ]
        """;

    // Utool 1.0.0 wrote these two for the MRS above.
    private const string ReleasedSimple = """
        [ <0:9> "Ida \"hoots\"" TOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: < [ proper_q_rel<0:3> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] [ _name_rel<0:3> LBL: h7 ARG0: x3 CARG: "I\\d\"a" ] [ _hoot_v_1<4:9> LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < e2 focus x3 > ]
        """;

    private const string ReleasedJson = """
        {"top":"h0","index":"e2","relations":[{"label":"h4","predicate":"proper_q_rel","arguments":{"ARG0":"x3","RSTR":"h5","BODY":"h6"},"lnk":{"from":0,"to":3}},{"label":"h7","predicate":"_name_rel","arguments":{"ARG0":"x3","CARG":"I\\d\"a"},"lnk":{"from":0,"to":3}},{"label":"h1","predicate":"_hoot_v_1","arguments":{"ARG0":"e2","ARG1":"x3"},"lnk":{"from":4,"to":9}}],"constraints":[{"relation":"qeq","high":"h0","low":"h1"},{"relation":"qeq","high":"h5","low":"h7"}],"icons":[{"relation":"focus","left":"e2","right":"x3"}],"variables":{"e2":{"type":"e","properties":{"TENSE":"pres"}},"h0":{"type":"h"},"h1":{"type":"h"},"h4":{"type":"h"},"h5":{"type":"h"},"h6":{"type":"h"},"h7":{"type":"h"},"x3":{"type":"x"}},"lnk":{"from":0,"to":9},"surface":"Ida \"hoots\""}
        """;

    [Theory]
    [InlineData(ReleasedSimple)]
    [InlineData(ReleasedJson)]
    [InlineData("[" + ReleasedJson + "]")]
    public void What_version_1_0_wrote_opens_whole(string text) =>
        Assert.Equal(Ida + "\n", Usr.Parse(text).Convert("mrs-simple"));

    [Fact]
    public void ICONS_are_among_the_constraints_in_JSON()
    {
        var usr = Usr.Parse(Ida);
        foreach (string text in new[] { usr.Convert("mrs-json"), usr.Solve().First().Convert("mrs-json") })
        {
            var json = JsonNode.Parse(text)!;
            Assert.Equal("""{"relation":"focus","left":"e2","right":"x3"}""", json["constraints"]!.AsArray()[^1]!.ToJsonString());
            Assert.Null(json["icons"]);
        }
    }

    [Fact]
    public void JSON_has_short_predicates_a_null_top_and_a_list_on_request() => Assert.StartsWith(
        """[{"top":null,"relations":[{"label":"h1","predicate":"_snow_v_1",""",
        Usr.Parse("[ RELS: < [ _snow_v_1_rel LBL: h1 ] > ]").Convert("mrs-json", "list=true"));

    [Theory]
    [InlineData("_name_rel", true)]
    [InlineData("_night_ape_n_1_rel", true)]
    [InlineData("_a b_n", true)]
    [InlineData("_:_x", true)]
    [InlineData("_owl_n_1_rel", false)]
    [InlineData("udef_q", false)]
    public void A_predicate_is_quoted_where_PyDelphin_would_split_it(string predicate, bool isQuoted) => Assert.Contains(
        isQuoted ? $"[ \"{predicate}\" LBL" : $"[ {predicate} LBL",
        Usr.Parse($"[ RELS: < [ \"{predicate}\" LBL: h1 ] > ]").Convert("mrs-simple"));

    [Theory]
    [InlineData("<@1>")]
    [InlineData("<1#2>")]
    [InlineData("<1 2 3>")]
    public void Every_kind_of_link_is_kept(string link)
    {
        string text = $"[ {link} TOP: h1 RELS: < [ _snow_v_1{link} LBL: h1 ] > HCONS: < > ]\n";
        Assert.Equal(text, Usr.Parse(text).Convert("mrs-simple"));
        Assert.Equal(text, Usr.Parse(Usr.Parse(text).Convert("mrs-json")).Convert("mrs-simple"));
    }

    [Theory]
    [InlineData("""{"identifier":"s7","relations":[{"label":"h1","base":"snow","predicate":{"lemma":"snow","pos":"v","sense":1}}]}""")]
    [InlineData("""{"identifier":"s7","nodes":[{"nodeid":1,"base":"snow","predicate":{"lemma":"snow","pos":"v","sense":"1"}}]}""")]
    [InlineData("<mrs ident='s7'><ep base='snow'><realpred lemma='snow' pos='v' sense='1'/><label vid='1'/></ep></mrs>")]
    public void Identifier_base_and_a_predicate_in_parts_are_kept(string text)
    {
        var json = JsonNode.Parse(Usr.Parse(text, new() { CodecOptions = "normalisation=exact" }).Convert("mrs-json"))!;
        var relation = json["relations"]![0]!;
        Assert.Equal("s7 snow _snow_v_1", $"{json["identifier"]} {relation["base"]} {relation["predicate"]}");
    }

    [Theory]
    [InlineData("mrs-simple", "h5 qeq", "h5 ")]
    [InlineData("mrs-prolog", "qeq(h5", "")]
    [InlineData("mrs-json", "qeq\", \"high\": \"h5", "")]
    [InlineData("mrs-xml", "qeq\"><hi><var vid=\"h5", "")]
    public void All_relations_of_the_RFC_are_kept(string codec, string place, string before)
    {
        foreach (string relation in new[] { "lheq", "outscopes" })
        {
            string text = Samples.Mrs[codec].Replace(place, before + relation + place[(before.Length + 3)..]);
            var usr = Usr.Parse(text, new() { CodecOptions = "normalisation=exact" });
            Assert.Contains($"h5 {relation} h7", usr.Convert("mrs-simple"));
        }
    }
}
