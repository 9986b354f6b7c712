using System.Numerics;
using System.Text;
using Utool.Server;

namespace Utool.Tests;

public sealed class RequestTests : IDisposable
{
    private readonly Shell shell = new();

    [Theory]
    [InlineData("-f", "", "holds no rewrite rule")]
    [InlineData("-f", "// nothing but a comment\n", "holds no rewrite rule")]
    [InlineData("-e", "<equivalences/>", "holds no equivalence")]
    public void An_empty_file_of_rules_gets_one_warning(string option, string content, string warning)
    {
        string file = shell.Save("empty", content);
        foreach (string command in new[] { "count", "solve", "explain", "batch" })
        {
            var outcome = Shell.Run([command, option, file, "ex:chain3.clls"]);
            Assert.Equal(0, outcome.Code);
            Assert.Contains(warning, Assert.Single(outcome.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        }
    }

    [Fact]
    public void The_server_warns_of_empty_rules()
    {
        using var server = UtoolServer.Start(new() { Port = 0 });
        var reply = Client.Ask(server.Port, Client.Request("count", more: "<filter rules=''/>"));
        Assert.Contains("holds no rewrite rule", reply.Get("warnings"));
    }

    [Fact]
    public void The_file_of_a_codec_option_is_parsed_once_for_a_corpus()
    {
        var codec = new Quoting();
        string option = "text=" + shell.Save("Some File.txt", "hello");
        string[] words = ["batch", "--limit=1", "-O", "quoting", "--output-codec-options", option];
        var outcome = Shell.Run([.. words, "ex:every-dog.mrs", "ex:negation.mrs"], null, codec);
        Assert.Equal(2, outcome.Lines.Count(row => row.Contains("[\"hello\"]")));
        Assert.Equal(1, codec.Parses);

        words[^1] += ".missing";
        outcome = Shell.Run([.. words, "ex:every-dog.mrs"], null, codec);
        Assert.Equal((ErrorCodes.FileIO, ""), (outcome.Code, outcome.Output));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("convert")]
    public void The_server_reads_no_file_for_a_codec(string command)
    {
        var codec = new Quoting();
        using var server = UtoolServer.Start(new() { Port = 0, Codecs = CodecRegistry.Default.With(codec) });
        string attributes = $"output-codec='quoting' output-codec-options='TEXT={shell.Save("private", "hello")}'";
        Assert.Equal("144", Client.Ask(server.Port, Client.Request(command, attributes)).Get("code"));
        Assert.Equal(0, codec.Parses);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("convert")]
    public void A_codecs_notes_are_among_the_statistics(string command)
    {
        string Errors(string flag) => Shell.Run($"{command} {flag} -O quoting -I chain 2", "", new Quoting()).Errors;
        Assert.Contains("\nNote: no text.\n", Errors("-s"));
        Assert.Empty(Errors(""));
    }

    [Fact]
    public void A_codecs_notes_are_in_rows_and_replies()
    {
        var row = Shell.Run("batch --limit 1 -O quoting ex:every-dog.mrs", "", new Quoting()).Output;
        Assert.Contains("\"notes\":[\"no text\"]", row);
        using var server = UtoolServer.Start(new() { Port = 0, Codecs = CodecRegistry.Default.With(new Quoting()) });
        foreach (string command in new[] { "solve", "convert" })
            Assert.Equal("no text", Client.Ask(server.Port, Client.Request(command, "output-codec='quoting'")).Get("notes"));
    }

    [Fact]
    public void An_error_in_a_stream_has_its_name_and_its_place()
    {
        var bytes = new MemoryStream([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("[\n  oops")]);
        var error = Assert.Throws<UtoolException>(() => UsrSource.FromStream(bytes, "a.clls").Read());
        Assert.StartsWith("a.clls: line 2, column 3: ", error.Message);
        Assert.Equal((2, 3), (error.Line, error.Column));
    }

    [Fact]
    public void An_MRS_that_is_refused_can_still_be_read()
    {
        string text = Samples.Example("every-dog.mrs").Replace("x8", "x3");
        var source = UsrSource.FromText(text);
        Assert.Equal(ErrorCodes.IllFormedMrs, Assert.Throws<UtoolException>(() => source.Read()).Code);
        Assert.Equal(5, source.ReadMrs()!.Predications.Length);
        Assert.Null(UsrSource.FromFile("ex:chain3.clls").ReadMrs());
    }

    [Fact]
    public void A_request_goes_on_from_narrowed_readings()
    {
        var narrowed = Usr.Load("ex:negation.mrs").Solve().Outscoping("h9", "h11");
        var request = new SolveRequest { Output = new() { Codec = "formula" } };
        var texts = request.Run(UsrSource.FromReadings(narrowed)).Encode().Select(text => $"{text}");
        Assert.Equal(narrowed.Select(reading => $"{reading}"), texts);
    }

    [Theory]
    [InlineData("ex:chain3.clls")]
    [InlineData("ex:negation.mrs")]
    public void Walking_a_chart_finds_all_readings_and_each_split_can_be_removed(string example)
    {
        static BigInteger Walk(ChartEntry entry) => entry.GetSplits().Aggregate(BigInteger.Zero, (sum, split) =>
        {
            var parts = split.GetParts();
            var roots = parts.SelectMany(part => part.Entry.Roots).Append(split.Root).OfType<string>();
            Assert.Equal(entry.Roots.Order(), roots.Order());
            Assert.Equal(parts.Aggregate(BigInteger.One, (all, part) => all * Walk(part.Entry)), split.GetCount());
            return sum + split.GetCount();
        });

        var readings = Usr.Load(example).Solve();
        Assert.Equal(readings.Count, Walk(readings.GetChart()));
        var whole = readings.GetChart().GetSplits().Single().GetParts().Single().Entry;
        foreach (var split in whole.GetSplits())
            Assert.Equal(readings.Count - split.GetCount(), readings.Without(split.GetKey()).Count);
    }

    public void Dispose() => shell.Dispose();

    private sealed class Quoting() : OutputCodec("quoting", [], CodecOption.File("text"))
    {
        public int Parses { get; private set; }

        public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
            new Writer("");

        public override GraphWriter CreateWriter(CodecOutput output)
        {
            var writer = output.ReadFile("text", text =>
            {
                Parses++;
                return new Writer(text);
            });
            if (writer is null) output.Note("no text");
            return writer ?? new("");
        }

        private sealed class Writer(string content) : GraphWriter
        {
            public override void Write(DominanceGraph graph, TextBuffer text) => text.Append(content);
        }
    }
}
