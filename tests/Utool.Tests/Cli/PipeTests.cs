using System.Text;
using System.Text.Json.Nodes;
using Utool.Cli.Pipe;

namespace Utool.Tests;

/// <summary>The protocol. The Python package's tests cover what needs real processes.</summary>
public class PipeTests
{
    private const string Good = """{"op":"count","path":"ex:every-dog.mrs"}""";

    [Theory]
    [InlineData("", 145)]
    [InlineData("[]", 145)]
    [InlineData("""{"op":"count" """, 145)]
    [InlineData("""{"op":"hello"} {"op":"hello"}""", 145)]
    [InlineData("{}", 141)]
    [InlineData("""{"op":"quit"}""", 141)]
    [InlineData("""{"op":7}""", 145)]
    [InlineData("""{"op":"count"}""", 150)]
    [InlineData("""{"op":"count","text":"","path":"ex:whose.mrs"}""", 150)]
    [InlineData("""{"op":"count","text":"\ud800"}""", 145)]
    [InlineData("""{"op":"count","\ud800":1}""", 145)]
    [InlineData("""{"op":"count","bytes":"?"}""", 145)]
    [InlineData("""{"op":"count","path":"a\u0000b"}""", 128)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","best":1}""", 144)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","repair":"yes"}""", 145)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","timeout":-1}""", 144)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","max-fragments":2}""", 182)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","filter":"no such file"}""", 128)]
    [InlineData("""{"op":"count","path":"ex:whose.mrs","outscoping":["h1","h4"]}""", 145)]
    [InlineData("""{"op":"count","handle":1}""", 145)]
    [InlineData("""{"op":"list","path":"ex:whose.mrs","size":0}""", 144)]
    [InlineData("""{"op":"list","path":"ex:whose.mrs","output-codec":"none"}""", 161)]
    [InlineData("""{"op":"list","path":"ex:long.mrs","sample":1e3}""", 144)]
    [InlineData("""{"op":"list","path":"ex:long.mrs","sample":9,"timeout":1e-6}""", 184)]
    [InlineData("""{"op":"batch","paths":["-"]}""", 145)]
    [InlineData("""{"op":"batch","texts":[""],"output-codec":"none"}""", 161)]
    [InlineData("""{"op":"hello","free":["all"]}""", 145)]
    public void A_bad_line_costs_one_reply_and_no_handle(string line, int code)
    {
        var replies = Talk(line, Good, """{"op":"hello"}""");
        Assert.Equal(code, (int)replies[0]["error"]!["code"]!);
        Assert.Equal("2", (string?)replies[1]["count"]);
        Assert.Equal(0, (int)replies[2]["handles"]!);
    }

    [Fact]
    public void Damaged_lines_get_one_reply_each_and_no_internal_error()
    {
        var random = new Random(1);
        string[] requests =
        [
            """{"id":[1],"op":"solve","path":"ex:whose.mrs","outscoping":[["h9","h1"]],"free":[1,2]}""",
            """{"op":"list","text":"3","input-codec":"chain","skip":"1","best":3,"size":1,"keep":true}""",
            """{"op":"convert","handle":12,"index":0,"output-codec":"json"}""",
            """{"op":"next","handle":13,"size":2,"timeout":9}""",
            """{"op":"batch","texts":["","[ TOP: h0 ]"],"limit":1,"jobs":2}""",
        ];
        const int Lines = 2000;
        using var input = new MemoryStream();
        for (int i = 0; i < Lines; i++)
        {
            byte[] line = Encoding.UTF8.GetBytes(requests[i % requests.Length]);
            byte damage = random.Next(4) == 0 ? (byte)random.Next(11, 256) : line[random.Next(line.Length)];
            line[random.Next(line.Length)] = damage;
            input.Write([.. line, (byte)'\n']);
        }
        string[] replies = Shell.Run(["pipe"], input.ToArray()).Lines;
        Assert.Equal(Lines, replies.Length);
        Assert.All(replies, reply => Assert.NotEqual(191, (int?)JsonNode.Parse(reply)!["error"]?["code"]));
    }

    [Fact]
    public void A_byte_order_mark_returns_and_a_missing_last_line_feed_do_no_harm() =>
        Assert.Equal("{\"count\":\"2\"}\n{\"count\":\"2\"}\n", Shell.Run("pipe", $"\uFEFF{Good}\r\n{Good}").Output);

    [Fact]
    public void A_line_that_is_too_long_is_passed_over()
    {
        string longest = new('a', 100_000);
        using var input = new MemoryStream(Encoding.UTF8.GetBytes($"{longest}\n{longest}a\nb\n{longest}{longest}"));
        Assert.Equal([100_000, null, 1, null], LineSplitter.Split(input, 100_000).Select(line => line?.Length));
    }

    [Fact]
    public void The_end_of_input_is_seen_behind_lines_that_wait_and_none_is_lost()
    {
        var inbox = new Inbox(LineSplitter.Split(new MemoryStream("a\nb\nc\n"u8.ToArray()), 9).GetEnumerator());
        Assert.True(inbox.TryTake(out byte[]? line));
        inbox.WaitForEnd();
        List<byte> letters = [.. line!];
        while (inbox.TryTake(out line)) letters.AddRange(line!);
        Assert.Equal("abc"u8.ToArray(), letters);
    }

    [Fact]
    public void The_id_comes_back_as_it_is()
    {
        string[] replies = Shell.Run("pipe", """{"id":1e400,"op":"hello"}""" + "\n" + """{"id":{"é":[]}}""").Lines;
        Assert.StartsWith("""{"id":1e400,"version":""", replies[0]);
        Assert.StartsWith("""{"id":{"é":[]},"error":""", replies[1]);
    }

    [Fact]
    public void Handles_are_of_one_kind_and_end_when_they_should()
    {
        var replies = Talk(
            """{"op":"solve","text":"3","input-codec":"chain"}""",
            """{"op":"list","handle":1,"size":3,"keep":true}""",
            """{"op":"count","handle":2}""",
            """{"op":"count","handle":1,"repair":true}""",
            """{"op":"convert","handle":2,"index":3}""",
            """{"op":"next","handle":3,"free":[1,99]}""",
            """{"op":"next","handle":3}""",
            """{"op":"convert","handle":4,"index":1}""",
            """{"op":"hello","free":[2,4]}""");
        Assert.Equal([2, 3, 4, 6], Enumerable.Range(0, replies.Length).Where(i => replies[i]["error"] is not null));
        string[] expected = Shell.Run("solve -I chain -O formula 3").Lines;
        var listed = replies[1]["readings"]!.AsArray().Concat(replies[5]["readings"]!.AsArray());
        Assert.Equal(expected, listed.Select(reading => (string?)reading));
        Assert.Equal(expected[4], (string?)replies[7]["text"]);
        Assert.Equal(0, (int)replies[8]["handles"]!);
    }

    [Fact]
    public void A_part_has_about_a_megabyte_at_most()
    {
        string reply = Shell.Run("pipe", """{"op":"list","path":"ex:long.mrs","size":2000000000}""").Output;
        Assert.InRange(reply.Length, 1_000_000, 1_100_000);
        Assert.EndsWith("\"rest\":1}\n", reply);
    }

    private static JsonNode[] Talk(params string[] lines)
    {
        var outcome = Shell.Run("pipe", string.Concat(lines.Select(line => line + "\n")));
        Assert.Equal((0, lines.Length, ""), (outcome.Code, outcome.Lines.Length, outcome.Errors));
        return [.. outcome.Lines.Select(line => JsonNode.Parse(line)!)];
    }
}
