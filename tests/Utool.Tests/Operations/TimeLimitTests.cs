using Utool.Server;
using static Utool.Tests.Client;

namespace Utool.Tests;

/// <summary>The time limit reaches every long path, in each front end.</summary>
public class TimeLimitTests
{
    [Theory]
    [InlineData("convert -O endless -I chain 3")]
    [InlineData("solve -O endless -I chain 3")]
    [InlineData("convert -O domgraph-svg -I chain 4999")]
    public void It_reaches_output_codecs(string command) =>
        Assert.Equal(ErrorCodes.TimeLimit, Shell.Run($"{command} --timeout 0.05", "", new EndlessOutput()).Code);

    [Fact]
    public void In_batch_it_costs_one_row() => Assert.Contains(
        "\"code\":184",
        Shell.Run("batch -O endless --limit 1 --timeout 0.05 ex:every-dog.mrs", "", new EndlessOutput()).Output);

    [Theory]
    [InlineData("convert", "endless", "3")]
    [InlineData("solve", "endless", "3")]
    [InlineData("convert", "domgraph-svg", "4999")]
    public void It_reaches_output_codecs_in_the_server(string command, string codec, string length)
    {
        var codecs = CodecRegistry.Default.With(new EndlessOutput());
        using var server = UtoolServer.Start(new() { Port = 0, Timeout = TimeSpan.FromSeconds(0.05), Codecs = codecs });
        Assert.Equal("184", Ask(server.Port, Request(command, $"output-codec='{codec}'", length)).Get("code"));
    }

    [Fact]
    public void Classify_takes_it() => Assert.Equal(63, Shell.Run("classify --timeout 60 -I chain 3").Code);

    [Theory]
    [InlineData("ex:every-dog.mrs")]
    [InlineData("ex:chain3.clls")]
    public void No_request_runs_on_after_it_is_cancelled(string example)
    {
        var token = new CancellationToken(canceled: true);
        Action<UsrSource>[] requests =
        [
            source => new SolvableRequest().Run(source, token),
            source => new CountRequest().Run(source, token),
            source => new SolveRequest().Run(source, token),
            source => new ExplainRequest().Run(source, token),
            source => new CheckRequest().Run(source, token),
            source => new ClassifyRequest().Run(source, token),
            source => new ConvertRequest { Output = new() { Codec = "domcon-oz" } }.Run(source, token),
        ];
        foreach (var request in requests)
            Assert.ThrowsAny<OperationCanceledException>(() => request(UsrSource.FromUsr(Usr.Load(example))));
    }

    private sealed class EndlessOutput() : OutputCodec("endless", [])
    {
        public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
            throw new NotSupportedException();

        public override GraphWriter CreateWriter(CodecOutput output)
        {
            output.CancellationToken.WaitHandle.WaitOne(TimeSpan.FromSeconds(30));
            output.CancellationToken.ThrowIfCancellationRequested();
            throw new TimeoutException();
        }
    }
}
