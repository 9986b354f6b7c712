using Utool.Cli.Options;

namespace Utool.Tests;

public sealed class CommandLineTests : IDisposable
{
    private const string InnerEdge = "[label(x f(y)) label(y g(h)) label(z a) dom(y z)]";

    private readonly Shell shell = new();

    [Theory]
    [InlineData("solvable ex:chain3.clls", 1)]
    [InlineData("--nochart solvable -sIchain 3", 1)]
    [InlineData("solvable ex:conflict.mrs", 0)]
    [InlineData("solvable --general -", 1)]
    [InlineData("classify --input-codec=chain -- 3", 63)]
    [InlineData("solve -n -O no-such-codec ex:ferry.mrs.pl", 0)]
    [InlineData("solvable -O term-oz ex:chain3.clls", 1)]
    [InlineData("explain --input-codec-options normalisation=nets ex:whose.mrs", 0)]
    [InlineData("convert ex:whose.mrs", 0)]
    [InlineData("solve --help", 0)]
    public void A_command_exits_with_its_answer(string words, int code) =>
        Assert.Equal(code, Shell.Run(words, InnerEdge).Code);

    [Theory]
    [InlineData("solvable no-such-file.clls", 128, "no such file")]
    [InlineData("solve -o no-such-folder/out.clls ex:chain3.clls", 128, "folder does not exist")]
    [InlineData("", 141, "Usage")]
    [InlineData("resolve ex:chain3.clls", 141, "resolve")]
    [InlineData("count ex:nothing", 143, "chain3.clls")]
    [InlineData("count --frobnicate ex:chain3.clls", 144, "--frobnicate")]
    [InlineData("solvable --version ex:chain3.clls", 144, "--version")]
    [InlineData("solve --limit many ex:chain3.clls", 144, "'many'")]
    [InlineData("solve --sample 1 --best 1 ex:chain3.clls", 144, "exclude")]
    [InlineData("count ex:chain3.clls --max-memory", 144, "needs a value")]
    [InlineData("count --max-memory 3X ex:chain3.clls", 144, "'3X'")]
    [InlineData("count --input-codec-options style=rich ex:whose.mrs", 144, "labelStyle=plain|rich|full")]
    [InlineData("count --input-codec-options normalisation=all ex:whose.mrs", 144, "exact|nets|none")]
    [InlineData("count ex:chain3.clls ex:whose.mrs", 144, "batch")]
    [InlineData("count", 150, "needs a USR")]
    [InlineData("count ex:erg-weakening.rules", 151, "-I")]
    [InlineData("count -I lisp -", 152, "mrs-simple")]
    [InlineData("count -", 153, "from y (g) to z (a)")]
    [InlineData("solve ex:ferry.mrs.pl", 160, "-O")]
    [InlineData("solve -O lisp ex:chain3.clls", 161, "formula")]
    [InlineData("solve -O domgraph-dot ex:chain3.clls", 162, "one graph")]
    [InlineData("count -e ex:chain3.clls ex:chain3.clls", 170, "ex:chain3.clls: line 1")]
    [InlineData("count -I chain -3", 193, "at least 1")]
    [InlineData("convert -O domcon-oz ex:whose.mrs", 224, "change its meaning")]
    [InlineData("solve -O mrs-simple ex:chain3.clls", 224, "plain graph")]
    [InlineData("convert -O term-oz ex:chain3.clls", 225, "only trees")]
    public void An_error_has_its_code_and_names_its_cause(string words, int code, string cause)
    {
        var outcome = Shell.Run(words, InnerEdge);
        Assert.Equal((code, ""), (outcome.Code, outcome.Output));
        Assert.Contains(cause, outcome.Errors);
    }

    [Theory]
    [InlineData("explain", "1 reading.\n")]
    [InlineData("count -e ex:erg-equivalences.xml -f ex:erg-weakening.rules", "1\n")]
    [InlineData("solve -s --dump-chart --best 2", "[\n[]\n]\n")]
    [InlineData("solve --sample 2", "[\n[]\n]\n")]
    public void The_empty_graph_is_its_own_solved_form(string words, string output) =>
        Assert.Equal(output, Shell.Run($"{words} -I domcon-oz -", "[]").Output);

    [Fact]
    public void Statistics_have_the_lines_that_people_grep() =>
        Assert.Matches(
            @"(?s)The graph is normal\..*\nSplits in chart: 10\nTime to build chart: \d+ ms\nNumber of solved forms: 5\nFound 2 solved forms\.\nTime spent on extraction: \d+ ms\n$",
            Shell.Run("solve -s --limit 2 ex:chain3.clls").Errors);

    [Fact]
    public void A_file_that_matches_no_label_gets_a_note()
    {
        Assert.Contains(
            "Note: no label of the equivalence file",
            Shell.Run("count -s -e ex:erg-equivalences.xml ex:chain3.clls").Errors);
        Assert.DoesNotContain(
            "Note", Shell.Run("count -s -e ex:erg-equivalences.xml -f ex:erg-weakening.rules ex:every-dog.mrs").Errors);
    }

    [Fact]
    public void The_chart_is_dumped_split_by_split()
    {
        string[] lines = Shell.Run("solvable --dump-chart ex:chain3.clls").Errors.TrimEnd().Split('\n');
        Assert.Equal(10, lines.Length);
        Assert.Contains("{y0 x1 y1} -> x1(xl1: {y0}, xr1: {y1})", lines);
    }

    [Fact]
    public void The_output_file_gives_the_codec_and_is_replaced_whole()
    {
        string path = shell.Save("OUT.T.PL", new string('x', 9999));
        Assert.Equal(new(0, "", ""), Shell.Run(["solve", "-o", path, "ex:chain3.clls"]));
        Assert.Equal(Shell.Run("solve -O term-prolog ex:chain3.clls").Output, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("good")]
    [InlineData("")]
    public void A_failed_run_leaves_the_output_file_as_it_was(string old)
    {
        string path = shell.Save("out.formula", old);
        Assert.Equal(ErrorCodes.TimeLimit, Shell.Run(["solve", "--timeout", "0.1", "-o", path, "ex:long.mrs"]).Code);
        Assert.Equal(old, File.ReadAllText(Assert.Single(Directory.GetFiles(shell.Folder))));
    }

    [Fact]
    public void Help_shows_every_codec_option_and_example()
    {
        Assert.All(CodecRegistry.Default.Outputs, codec => Assert.Contains(codec.Name, Shell.Run("-d").Output));
        Assert.Matches(
            @"domgraph-dot +\.dg\.dot +\[one graph\] +enforceEdgeOrder=false\|true",
            Shell.Run("--display-codecs").Output);
        Assert.All(Known.All, option => Assert.Contains("--" + option.Name, Shell.Run("--help-options").Output));
        Assert.Contains("ex:holesemantics-14.hs.pl", Shell.Run("help examples").Lines);
    }

    [Fact]
    public void A_registered_codec_works_on_the_command_line()
    {
        Assert.Equal(
            "h0>core;\n",
            Shell.Run("solve -I words -O edges -", "not rain", new WordsCodec(), new EdgesCodec()).Output);
        Assert.Equal(ErrorCodes.CodecRegistration, Shell.Run("--version", "", new WordsCodec(), new WordsCodec()).Code);
    }

    public void Dispose() => shell.Dispose();
}
