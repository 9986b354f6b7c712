using Utool.Server;

namespace Utool.Tests;

/// <summary>A refusal for time or memory says what to try, in each front end.</summary>
public class AdviceTests
{
    private const string Rules = "-f ex:erg-weakening.rules";

    [Fact]
    public void Too_many_readings_for_the_time_lead_to_a_limit()
    {
        var outcome = Shell.Run("solve -n --timeout 0.05 ex:long.mrs");
        Assert.Equal(ErrorCodes.TimeLimit, outcome.Code);
        Assert.EndsWith("(--timeout); try fewer readings (--limit), or a higher limit\n", outcome.Errors);
    }

    [Theory]
    [InlineData("count")]
    [InlineData("batch")]
    public void Counting_weakest_readings_leads_to_listing_them(string command)
    {
        var outcome = Shell.Run($"{command} {Rules} --max-memory 20K ex:long.mrs");
        Assert.Contains("(--max-memory); try solve -f --limit N", outcome.Output + outcome.Errors);
    }

    [Fact]
    public void The_server_gives_the_same_advice()
    {
        using var server = UtoolServer.Start(new() { Port = 0, Limits = new() { MaxMemoryBytes = 20 << 10 } });
        string filter = $"<filter rules='{Text.Escaping.Xml(Samples.Example("erg-weakening.rules"))}'/>";
        string request = Client.Request("count", "", Samples.Example("long.mrs"), "mrs-simple", filter);
        Assert.Contains("; try solve -f --limit N", Client.Ask(server.Port, request).Get("explanation"));
    }

    [Fact]
    public void Only_what_was_asked_for_is_advised_against()
    {
        static string Advice(UsrRequest request) =>
            request.Refusal(new OperationCanceledException(), TimeSpan.FromSeconds(1)).Message.Split("; try ")[1];
        var best = new Query { Selection = new() { Best = 3 } };
        Assert.Equal("--limit in place of --best, or a higher limit", Advice(new SolveRequest { Query = best }));
        Assert.Equal("a higher limit", Advice(new CountRequest { Query = best }));
        Assert.Equal("a higher limit", Advice(new ConvertRequest()));
        Assert.StartsWith("without -s", Advice(new SolvableRequest { MeasuresChart = true }));
    }

    [Fact]
    public void Other_errors_stay_as_they_are()
    {
        var error = new UtoolException(ErrorCodes.Syntax, "expected a name", 2, 3);
        Assert.Same(error, new CountRequest().Refusal(error));
    }
}
