using System.Text;

namespace Utool.Tests;

public sealed class LimitTests : IDisposable
{
    private readonly Shell shell = new();

    [Theory]
    [InlineData("holesem-comsem", "and(hole(A),")]
    [InlineData("mrs-json", "[")]
    [InlineData("mrs-xml", "<mrs-list>")]
    [InlineData("domgraph-gxl", "<gxl>")]
    public async Task Deep_nesting_is_refused(string codec, string opening) =>
        await Refused(
            ErrorCodes.NestingLimit,
            "count",
            "-I",
            codec,
            shell.Save("deep", string.Concat(Enumerable.Repeat(opening, 200_000))));

    [Fact]
    public async Task Deep_rules_are_refused() =>
        await Refused(
            ErrorCodes.BadRules,
            "count",
            "-f",
            shell.Save("deep", string.Concat(Enumerable.Range(0, 100_000).Select(i => $"f{i}("))),
            "ex:chain3.clls");

    [Fact]
    public async Task Input_is_measured_after_gzip() =>
        await Refused(
            ErrorCodes.InputLimit,
            "count",
            shell.Save("bomb.mrs.gz", Shell.Gzip(Encoding.ASCII.GetBytes(new string(' ', 100 << 20)))));

    [Theory]
    [InlineData("6000")]
    [InlineData("99999999999999999999")]
    public async Task Too_many_fragments_are_refused(string length) =>
        await Refused(ErrorCodes.FragmentLimit, "count", "-I", "chain", length);

    [Fact]
    public async Task A_chart_past_the_memory_limit_is_refused() =>
        await Refused(
            ErrorCodes.MemoryLimit, "count", "--max-memory", "20M", "-f", "ex:erg-weakening.rules", "ex:long.mrs");

    [Fact]
    public async Task So_is_a_chart_that_the_process_has_no_room_for() =>
        await Refused(
            ErrorCodes.MemoryLimit, "count", "--max-memory", "9G", "-f", "ex:erg-weakening.rules", "ex:long.mrs");

    [Fact]
    public async Task Solving_past_the_time_limit_is_refused() =>
        await Refused(ErrorCodes.TimeLimit, "solve", "-n", "--timeout", "0.2", "ex:long.mrs");

    [Fact]
    public async Task If_only_the_chart_is_too_large_the_count_is_still_exact()
    {
        var outcome = await Capped("solvable", "-s", "--max-memory", "1M", "ex:long.mrs");
        Assert.Equal(1, outcome.Code);
        Assert.Contains($"Number of solved forms: {Usr.Load("ex:long.mrs").Solve().Count}\n", outcome.Errors);
        Assert.DoesNotContain("Splits in chart", outcome.Errors);
    }

    [Fact]
    public void A_very_deep_fragment_is_written_or_refused_by_every_codec()
    {
        var graph = new GraphBuilder().Label("n30000", "a");
        for (int i = 0; i < 30_000; i++) graph.Label($"n{i}", "f", $"n{i + 1}");
        var usr = new Usr(graph.Build());
        // These need an MRS, or a page that is large enough.
        string[] refusing = ["mrs-simple", "mrs-json", "tptp", "smtlib", "latex"];
        int[] codes = [130, 224];
        var codecs = CodecRegistry.Default.Outputs.Select(codec => codec.Name);
        Assert.All(codecs.Except(refusing), codec => Assert.NotEmpty(usr.Convert(codec)));
        Assert.All(refusing, codec => Assert.Contains(Assert.Throws<UtoolException>(() => usr.Convert(codec)).Code, codes));
    }

    [Fact]
    public async Task A_gzip_file_that_is_cut_off_is_an_error()
    {
        byte[] packed = Shell.Gzip(
            Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(Samples.Simple + "\n", 300))));
        await Refused(ErrorCodes.FileIO, "batch", shell.Save("cut.mrs.gz", packed[..(packed.Length / 2)]));
    }

    [FactWith("bash", "head")]
    public async Task A_closed_pipe_ends_the_run_quietly()
    {
        var outcome = await Programs.Run(
            "bash", ["-o", "pipefail", "-c", "\"$0\" solve -O formula ex:long.mrs | head -n 2", Programs.Utool]);
        Assert.Equal((0, 2, ""), (outcome.Code, outcome.Lines.Length, outcome.Errors));
    }

    [FactWith("bash")]
    public async Task A_full_disk_is_a_file_error()
    {
        // Linux has a device that is always full; elsewhere a closed descriptor fails in the same place.
        string[] targets = OperatingSystem.IsLinux() ? ["> /dev/full", "-o /dev/full"] : [">&-"];
        foreach (
            string command in from start in new[] { "solve", "convert", "batch" }
                              from target in targets
                              select $"\"$0\" {start} ex:every-dog.mrs {target}")
        {
            var outcome = await Programs.Run("bash", ["-c", command, Programs.Utool]);
            Assert.Equal((command, ErrorCodes.FileIO), (command, outcome.Code));
            Assert.StartsWith("utool: cannot write", outcome.Errors);
        }
    }

    public void Dispose() => shell.Dispose();

    /// <summary>Runs the real executable with its heap capped at 256 MB, and for a bounded time.</summary>
    private static Task<Outcome> Capped(params string[] arguments) =>
        Programs.Run(Programs.Utool, arguments, environment: new() { ["DOTNET_GCHeapHardLimit"] = "10000000" });

    private static async Task Refused(int code, params string[] arguments)
    {
        var outcome = await Capped(arguments);
        Assert.Equal(code, outcome.Code);
        Assert.Matches(@"^utool: [^\n]*(limit|gzip)[^\n]*\n$", outcome.Errors);
        Assert.DoesNotContain("ran out", outcome.Errors);
    }
}
