using System.Text;
using Utool.Server;
using Utool.Text;
using static Utool.Tests.Client;

namespace Utool.Tests;

public sealed class ProtocolTests : IDisposable
{
    private readonly UtoolServer server = UtoolServer.Start(new() { Port = 0 });

    [Theory]
    [InlineData("solvable", "", @"^<result solvable='true' fragments='7' count='5' chartsize='10' time='\d+' />\n$")]
    [InlineData("solvable", "nochart='true'", @"^<result solvable='true' fragments='7' time='\d+' />\n$")]
    [InlineData("count", "", "count='5'")]
    [InlineData("solve", "", @"time-chart='\d+' time-extraction='\d+'>\n</result>\n$")]
    [InlineData(
        "solve",
        "output-codec='term-oz' skip='4'",
        @">\n  <solution string='f3\(f2\(f1\(a0 a1\) a2\) a3\)' />\n</result>\n$")]
    [InlineData("solve", "output-codec='formula' best='1'", @"string='f1\(a0, f2\(a1, f3\(a2, a3\)\)\)'")]
    [InlineData("convert", "output-codec='domcon-oz'", @"^<result usr='\[label\(y0 a0\)")]
    [InlineData(
        "classify",
        "",
        "^<result code='63' weaklynormal='true' normal='true' compact='true' compactifiable='true' hypernormallyconnected='true' leaflabelled='true' />"
    )]
    [InlineData("explain", "", "either can outscope")]
    [InlineData("help", "on='count'", "^<result help='count: ")]
    [InlineData("version", "", "^<result version='Utool")]
    [InlineData("display-codecs", "", "<codec name='domcon-oz' extension='.clls' type='output' />")]
    [InlineData("server", "", "^<result code='0' />")]
    public void A_reply_has_the_spelling_that_clients_match(string command, string attributes, string pattern) =>
        Assert.Matches(
            pattern, Encoding.UTF8.GetString(Ask(server.Port, Encoding.UTF8.GetBytes(Request(command, attributes)))));

    [Theory]
    [InlineData("<utool cmd='fly'/>", 141)]
    [InlineData("<utool cmd='solve' limit='-1'><usr codec='chain' string='3'/></utool>", 144)]
    [InlineData("hello\n", 145)]
    [InlineData("<utool cmd='count'><usr codec='chain' string='3'></utool>", 145)]
    [InlineData("<utool cmd='count'><usr string='a < b", 145)]
    [InlineData("<!DOCTYPE utool [<!ENTITY e '3'>]><utool cmd='count'><usr codec='chain' string='&e;'/></utool>", 145)]
    [InlineData("<utool cmd='count'/>", 150)]
    [InlineData("<utool cmd='count'><usr string='[label(x a)]'/></utool>", 151)]
    [InlineData("<utool cmd='convert'><usr codec='chain' string='3'/></utool>", 160)]
    [InlineData("<utool cmd='count'><usr codec='chain' string='3'/><filter/></utool>", 170)]
    [InlineData("<utool cmd='count'><usr codec='domcon-oz' string='ex:chain3.clls'/></utool>", 192)]
    [InlineData(
        "<utool cmd='solve' output-codec='term-oz'><usr codec='domcon-oz' string='[label(x f(y))]'/></utool>",
        225)]
    public void A_failure_is_a_whole_error(string request, int code)
    {
        var reply = Ask(server.Port, request);
        Assert.Equal(("error", $"{code}"), (reply.Name.LocalName, reply.Get("code")));
    }

    [Fact]
    public void A_request_may_come_byte_by_byte()
    {
        using var socket = Connect(server.Port);
        foreach (
            byte next in Encoding.UTF8.GetBytes(
                "\uFEFF<?xml version='1.0'?><!-- a > b -->\n"
                    + Request("count", "name='/>'", more: "<![CDATA[</utool>]]>")))
            socket.Send([next]);
        Assert.Equal("5", Parse(ReadAll(socket)).Get("count"));
    }

    [Fact]
    public void Line_breaks_end_comments_and_entities_are_decoded_once() =>
        Assert.Equal(
            "'&lt;'",
            Ask(
                    server.Port,
                    "<utool cmd='solve' output-codec='term-oz'><usr codec='domcon-oz' string=\"% comment\n[label(x '&amp;lt;')]\"/></utool>"
                )
                .Element("solution")!
                .Get("string"));

    [Theory]
    [InlineData("latin1", "caf\u00E9&#x8A9E;", "caf\u00E9&#35486;")]
    [InlineData("utf-8", "caf\u00E9&#x8A9E;", "caf\u00E9語")]
    [InlineData("ascii", "caf&#233;&#x8A9E;", "caf&#233;&#35486;")]
    public void The_reply_is_in_the_encoding_of_the_request(string name, string sent, string received)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] reply = Ask(
            server.Port,
            encoding.GetBytes(
                $"<utool cmd='solve' output-codec='formula'><usr codec='domcon-oz' string=\"[label(x '{sent}')]\"/></utool>"
            ));
        Assert.Contains($"string='{received}'", encoding.GetString(reply));
        Assert.Equal("café語", Parse(reply).Element("solution")!.Get("string"));
    }

    [Fact]
    public void Control_characters_leave_the_reply_well_formed() =>
        Assert.Equal(
            "a\uFFFD\uFFFD",
            Ask(
                    server.Port,
                    "<utool cmd='solve' output-codec='formula'><usr codec='domcon-oz' string=\"[label(x 'a&#1;&#xFFFF;')]\"/></utool>"
                )
                .Element("solution")!
                .Get("string"));

    [Fact]
    public void Rules_are_kept_for_later_requests()
    {
        string Count(string more) =>
            Ask(server.Port, Request("count", usr: Samples.Example("every-dog.mrs"), codec: "mrs-simple", more: more))
                .Get("count")!;
        Assert.Equal(
            ["1", "2", "1"],
            new[]
            {
                $"<filter rules='{Escaping.Xml(Samples.Example("erg-weakening.rules"))}'/>",
                "",
                "<filter/>",
            }.Select(Count));
    }

    [Fact]
    public void Server_and_command_line_give_the_same_readings() =>
        Assert.Equal(
            Shell.Run("solve -I chain 12 -O formula --sample 900 --seed 4").Lines,
            Ask(server.Port, Request("solve", "output-codec='formula' sample='900' seed='4'", "12"))
                .Elements()
                .Select(solution => solution.Get("string")));

    [FactWith("python3", "perl")]
    public async Task The_example_clients_work()
    {
        using var shell = new Shell();
        string good = shell.Save("a.mrs", Samples.Simple), bad = shell.Save("b.mrs", "[ <");
        foreach (var (program, client) in ExampleClients())
        {
            Task<Outcome> Run(string file) =>
                Programs.Run(
                    program,
                    [client, "mrs-simple", file, $"{server.Port}"],
                    environment: new() { ["PYTHONUTF8"] = "1" });
            Assert.Equal(Shell.Run(["solve", "-O", "formula", good]).Output, (await Run(good)).Output);
            Assert.StartsWith("error 192: line 1", (await Run(bad)).Errors);
        }
    }

    [FactWith("bash", "python3", "perl")]
    public async Task The_example_clients_end_quietly_when_nobody_reads_on()
    {
        using var shell = new Shell();
        string file = shell.Save("a.mrs", Samples.Simple);
        const string IntoClosedPipe = "exec 3> >(exit); wait $!; \"$@\" >&3; echo $?";
        foreach (var (program, client) in ExampleClients())
        {
            var outcome = await Programs.Run(
                "bash",
                ["-c", IntoClosedPipe, "bash", program, client, "mrs-simple", file, $"{server.Port}"]);
            Assert.Equal(("141\n", ""), (outcome.Output, outcome.Errors));
        }
    }

    public void Dispose() => server.Dispose();

    private static (string Program, string Client)[] ExampleClients()
    {
        string folder = Path.Combine(Programs.Repository, "examples", "clients");
        return [("python3", Path.Combine(folder, "client.py")), ("perl", Path.Combine(folder, "client.pl"))];
    }
}
