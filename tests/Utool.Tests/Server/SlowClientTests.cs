using System.Net.Sockets;
using System.Text;
using Utool.Server;
using static Utool.Tests.Client;

namespace Utool.Tests;

/// <summary>Waiting on a client must hold nothing that others need.</summary>
public sealed class SlowClientTests : IDisposable
{
    private const long ChartBytes = 64 << 20;

    private static readonly int ChartTurns = Math.Max(2, Environment.ProcessorCount);

    private readonly List<Socket> slow = [];

    [Fact]
    public void Clients_that_do_not_read_keep_no_large_chart_from_others()
    {
        using var server = Start(memory: 128 << 20);
        for (int i = 0; i < ChartTurns; i++) Stall(server, Solve("limit='99999999'"));
        Assert.Equal("result", Ask(server.Port, Solve("limit='1'")).Name);
    }

    [Theory]
    [InlineData("skip='7' limit='3000'")]
    [InlineData("sample='3000' seed='1'")]
    [InlineData("sample='3000'")]
    public void A_reply_whose_chart_had_to_go_is_still_whole(string selection)
    {
        // There is room to rest for one chart of this size per turn, so the later ones keep their turns.
        using var server = Start(memory: ChartBytes);
        var codec = (Heavy)server.Options.Codecs.Output("heavy");
        for (int i = 0; i < 2 * ChartTurns; i++) Stall(server, Solve(selection));
        var expected = Solutions(Ask(server.Port, Encoding.UTF8.GetBytes(Solve(selection))));
        foreach (var client in slow)
        {
            var found = Solutions(ReadAll(client));
            Assert.Equal(3000, found.Distinct().Count());
            if (selection != "sample='3000'") Assert.Equal(expected, found);
        }
        Assert.True(codec.Writers > slow.Count + 1, "no chart was built again");
    }

    [Theory]
    [InlineData(16 << 20)]
    [InlineData(400 << 10)]
    public void Clients_that_stop_in_a_large_request_keep_no_other_from_being_read(int mostInput)
    {
        using var server = UtoolServer.Start(new() { Port = 0, Limits = new() { MaxInputBytes = mostInput } });
        string request = Request("count", usr: new string(' ', 390 << 10) + "3");
        for (int i = 0; i < 8; i++) slow.Add(Connect(server.Port, request[..^10]));
        // By this answer the server has read what came before.
        Ask(server.Port, Request("count", usr: "200"));
        Assert.Equal("5", Ask(server.Port, request).Get("count"));
        Assert.Contains(slow, client => !client.Poll(0, SelectMode.SelectRead));
    }

    public void Dispose() => slow.ForEach(client => client.Dispose());

    private static UtoolServer Start(long memory) => UtoolServer.Start(new()
    {
        Port = 0,
        Limits = new() { MaxMemoryBytes = memory },
        Codecs = CodecRegistry.Default.With(new Heavy()),
        Timeout = TimeSpan.FromSeconds(30),
        IdleTimeout = TimeSpan.FromHours(1),
    });

    private static string Solve(string selection) =>
        Request("solve", $"output-codec='heavy' nochart='true' {selection}", "20");

    private static List<string> Solutions(byte[] reply) =>
        [.. Parse(reply).Elements().Select(solution => solution.Get("string")!.TrimEnd())];

    private void Stall(UtoolServer server, string request)
    {
        var client = Connect(server.Port, request);
        slow.Add(client);
        Assert.True(client.Poll(TimeSpan.FromSeconds(60), SelectMode.SelectRead));
    }

    /// <summary>Stands for a large chart without the work of one, and writes more than a socket holds.</summary>
    private sealed class Heavy() : OutputCodec("heavy", [])
    {
        private int writers;

        public int Writers => writers;

        public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer();

        public override GraphWriter CreateWriter(CodecOutput output)
        {
            Interlocked.Increment(ref writers);
            output.Limits.OnLargeChart!(ChartBytes, output.CancellationToken);
            return new Writer();
        }

        private sealed class Writer : GraphWriter
        {
            private static readonly byte[] Padding = Encoding.ASCII.GetBytes(new string(' ', 2500));

            public override void Write(DominanceGraph graph, TextBuffer text)
            {
                foreach (var edge in graph.DominanceEdges) text.Append(edge.From).Append(","u8);
                text.Append(Padding);
            }
        }
    }
}
