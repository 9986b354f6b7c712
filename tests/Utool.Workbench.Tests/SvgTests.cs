using System.Xml.Linq;

namespace Utool.Workbench.Tests;

public sealed class SvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void Tree_edges_are_solid_and_dominance_edges_dotted()
    {
        var edges = Drawn(Usr.Load("ex:chain3.clls")).Descendants().ToLookup(ClassOf);
        Assert.Equal((6, 6), (edges["tree"].Count(), edges["dominance"].Count()));
        Assert.All(edges["tree"], edge => Assert.Empty(edge.Elements().Attributes("stroke-dasharray")));
        Assert.All(edges["dominance"], edge => Assert.NotEmpty(edge.Elements().Attributes("stroke-dasharray")));
    }

    [Theory]
    [InlineData("nodes=labels", "f a")]
    [InlineData("nodes=names", "x h y")]
    [InlineData("nodes=both", "xf h ya")]
    public void Nodes_show_labels_names_or_both(string options, string texts) =>
        Assert.Equal(texts, string.Join(' ', Texts(Usr.Parse("[label(x f(h)) label(y a) dom(h y)]"), options)));

    [Fact]
    public void Markup_stays_text()
    {
        const string Label = "</text><script>alert('&amp;')</script>", Name = "'><g id=\"x\">";
        var usr = new Usr(new GraphBuilder().Label(Name, Label, "h").Dominates("h", "\u0001").Build());
        Assert.Equal([Label], Texts(usr));
        Assert.Contains(Name, Drawn(usr).Descendants().Attributes("data-name").Select(name => name.Value));
    }

    [Fact]
    public void An_MRS_that_is_no_net_is_drawn() =>
        Assert.Contains("_cook_n_1&_sharp_a_1", Texts(Usr.Load("ex:whose.mrs")));

    [Fact]
    public void Names_show_their_constants() => Assert.Contains("named(Kim)", Texts(Usr.Parse("""
        [ TOP: h0 RELS: < [ proper_q LBL: h1 ARG0: x2 RSTR: h3 BODY: h4 ] [ named LBL: h5 ARG0: x2 CARG: "Kim" ]
          [ _sleep_v_1 LBL: h6 ARG0: e7 ARG1: x2 ] > HCONS: < h0 qeq h6 h3 qeq h5 > ]
        """)));

    [Fact]
    public void Qeqs_and_the_edges_for_variables_differ_in_pattern_as_well_as_colour()
    {
        var edges = Drawn(Usr.Load("ex:every-dog.mrs")).Descendants().ToLookup(ClassOf);
        Assert.Equal(["h5 h7", "h10 h12"], edges["dominance qeq"].Select(Ends));
        Assert.Equal(["h6 h1", "h11 h1"], edges["dominance"].Select(Ends));
        string Pattern(string kind) => edges[kind].First().Elements().Attributes("stroke-dasharray").Single().Value;
        Assert.NotEqual(Pattern("dominance"), Pattern("dominance qeq"));
    }

    [Fact]
    public void A_choice_is_an_edge_between_roots()
    {
        string svg = Picture.OfGraph(Usr.Load("ex:every-dog.mrs"), new() { Choices = [new("h11", "h4")] });
        var edges = XElement.Parse(svg).Descendants().ToLookup(ClassOf);
        Assert.Equal(["h9 h4"], edges["dominance choice"].Select(Ends));
    }

    [Fact]
    public void Variables_are_shown_on_request() =>
        Assert.Contains("_chase_v_1[x3, x8]", Texts(Usr.Load("ex:every-dog.mrs"), "variables=true"));

    [Theory]
    [InlineData("1")]
    [InlineData("4999")]
    public void Drawing_stops_when_it_is_cancelled(string length)
    {
        var chain = Usr.Parse(length, new() { Codec = "chain" });
        Assert.ThrowsAny<OperationCanceledException>(() => chain.Convert("domgraph-svg", null, new(canceled: true)));
    }

    [Fact]
    public void An_empty_graph_is_an_empty_picture() => Assert.Empty(Texts(new Usr(new GraphBuilder().Build())));

    [Fact]
    public void The_limit_on_fragments_holds()
    {
        var usr = Usr.Load("ex:chain3.clls", new() { Limits = new() { MaxFragments = 6 } });
        Assert.Equal(ErrorCodes.FragmentLimit, Assert.Throws<UtoolException>(() => Drawn(usr)).Code);
    }

    [Fact]
    public void A_drawing_that_would_be_too_large_is_error_130()
    {
        var ladder = new GraphBuilder().Label("f2000", "a");
        for (int i = 0; i < 2000; i++)
        {
            ladder.Label($"f{i}", "f", $"h{i}").Dominates($"h{i}", $"f{i + 1}").Dominates($"h{i}", "f2000");
        }
        Assert.Equal(130, Assert.Throws<UtoolException>(() => Drawn(new(ladder.Build()))).Code);
    }

    [Fact]
    public async Task The_command_line_converts_but_lists_no_readings()
    {
        var converted = await Programs.Run(Programs.Utool, ["convert", "-O", "domgraph-svg", "ex:conflict.mrs"]);
        Assert.Equal(Svg + "svg", XElement.Parse(converted.Output).Name);
        Assert.Equal(ErrorCodes.SingleGraphCodec,
            (await Programs.Run(Programs.Utool, ["solve", "-O", "domgraph-svg", "ex:chain3.clls"])).Code);
    }

    private static string? ClassOf(XElement element) => (string?)element.Attribute("class");

    private static string Ends(XElement edge) =>
        $"{edge.Attribute("data-from")?.Value} {edge.Attribute("data-to")?.Value}";

    private static XElement Drawn(Usr usr, string? options = null) =>
        XElement.Parse(usr.Convert("domgraph-svg", options));

    private static IEnumerable<string> Texts(Usr usr, string? options = null) =>
        Drawn(usr, options).Descendants(Svg + "text").Select(text => text.Value);
}
