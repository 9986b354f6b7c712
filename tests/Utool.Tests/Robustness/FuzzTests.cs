using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Utool.Server;
using Utool.Text;

namespace Utool.Tests;

/// <summary>Mutated input must give a result or a clear error, soon. Raise UTOOL_TEST_SCALE for a long run.</summary>
public class FuzzTests
{
    private static readonly string[] Splinters =
    [
        "[", "]", "(", ")", "<", ">", "{", "}", "\"", "'", "\\", ",", ":", ";", "%", "/*", "\n", "\r", " ", "\0", "é",
        "\uFEFF", "h1", "h5", "x3", "0", "-1", "99999999999", "null", "RSTR", "BODY", "*[", "#", "@", "&#0;", "&#xD800;",
        "\\ud800", "<!--", "<![CDATA[", "<?", "SENT:", "[ TOP:", "<0:", "\u001b[", "\n#|", "\n# ::", "\n[1:", "~", "/",
        "-of", "(:mrs . \"", "(:result-id", "lheq", "outscopes", "\u00A0",
    ];

    public static byte[] Mutate(Random random, string text)
    {
        if (random.Chance(0.5))
        {
            // Exchanging whole words mostly keeps the syntax, and so reaches the translation and the solver.
            var words = Regex.Matches(text, @"\w+").ToList();
            foreach (var word in words.Where(_ => random.Chance(3.0 / words.Count)).Reverse())
            {
                var alike = words.FindAll(other =>
                    other.Value[0] == word.Value[0] || (word.Length < 3 && other.Length < 3));
                text = text[..word.Index] + random.Pick(alike).Value + text[(word.Index + word.Length)..];
            }
            return Encoding.UTF8.GetBytes(text);
        }
        var bytes = Encoding.UTF8.GetBytes(text).ToList();
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(bytes.Count - at, random.Pick(1, 2, 8, 60, 9999));
            switch (random.Next(4))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(random.Next(bytes.Count), bytes[at..(at + length)]);
                    break;
                default:
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(random.Pick(Splinters)));
                    break;
            }
        }
        return [.. bytes];
    }

    [Theory]
    [MemberData(nameof(Samples.Codecs), MemberType = typeof(Samples))]
    public void Input_codecs(string codec) => Seeded.Check(400, random =>
    {
        string sample = random.Chance(0.6) ? Samples.All[codec] : codec switch
        {
            "mrs-simple" => RandomMrs.Create(random, 4).ToString(),
            "domcon-oz" or "domgraph-gxl" => new Usr(RandomGraphs.Any(random, 5, general: true)).Convert(codec),
            "holesem-comsem" => Samples.Example("holesemantics-14.hs.pl"),
            _ => Samples.All[codec],
        };
        byte[] input = Mutate(random, sample);
        string output = random.Pick(CodecRegistry.Default.Outputs).Name;
        string read = random.Chance(0.2)
            ? ""
            : $"-I {codec}"
                + (
                    Samples.Mrs.ContainsKey(codec)
                        ? $" --input-codec-options normalisation={random.Pick("exact", "nets", "none")}"
                        : "");
        string choose = random.Pick("--limit 3", "--best 2", "--sample 2", "--limit 2 -e ex:erg-equivalences.xml");
        if (
            Survives($"solvable -s --general --timeout 20 {read} -", input).Code
            is not (ErrorCodes.Syntax or ErrorCodes.NoInputCodec))
        {
            Survives($"solve --general --timeout 20 {choose} -O {output} {read} -", input);
            Survives($"convert -O {output} {read} -", input);
            Survives($"explain --timeout 20 {read} -", input);
            Survives($"check --timeout 20 {read} -", input);
            Survives($"solve --repair --timeout 20 --limit 2 -O {output} {read} -", input);
        }
        var rows = Survives(
            $"batch -j 1 --timeout 20 {choose} -O json {read} -",
            [.. input, (byte)'\n', .. Encoding.UTF8.GetBytes(sample)]);
        Assert.All(rows.Lines, row => JsonDocument.Parse(row).Dispose());
    });

    [Fact]
    public void Logs_exports_and_lists() => Seeded.Check(1500, random =>
    {
        var (codec, text) = random.Pick(Logs.All);
        byte[] input = Mutate(random, text);
        string read = random.Chance(0.2) ? "" : $"-I {codec}";
        Survives($"count --timeout 20 {read} -", input);
        Assert.All(Survives($"batch -j 1 --timeout 20 {read} -", input).Lines, row => JsonDocument.Parse(row).Dispose());
    });

    [Fact]
    public void Virtual_profiles()
    {
        using var shell = new Shell();
        foreach (var (table, text) in BatchTests.ProfileTables) shell.Save("a/" + table, text);
        Seeded.Check(100, random =>
        {
            string path = shell.Save("all/virtual", Mutate(random, ";; members\n\"a\"\n\"all\"\n"));
            Assert.Contains(Shell.Run(["batch", "-j", "1", Path.GetDirectoryName(path)!]).Code, new[] { 0, ErrorCodes.FileIO });
        });
    }

    [Fact]
    public void Equivalence_and_rule_files()
    {
        using var shell = new Shell();
        const string Rules =
            "start annotation: +\nneutral annotation: 0 // c\n+: _a_q(+, -)\n[+] _a_q#1(X, _a_q#2(Y, Z)) -> _a_q#2(Y, _a_q#1(X, Z))\n*['_some_q'(X, Y)] = _some_q(X, *[Y])";
        Seeded.Check(600, random =>
        {
            bool isRules = random.Chance(0.7);
            string path = shell.Save(
                "rules", Mutate(random, isRules ? Rules : Samples.Example("erg-equivalences.xml")));
            Assert.Contains(
                Shell.Run(["count", "--timeout", "20", isRules ? "-f" : "-e", path, "ex:researcher.mrs"]).Code,
                new[] { 0, ErrorCodes.BadRules });
        });
    }

    [Fact]
    public void Profiles()
    {
        using var shell = new Shell();
        Seeded.Check(200, random =>
        {
            foreach (var (table, text) in BatchTests.ProfileTables)
                shell.Save(table, random.Chance(0.4) ? Mutate(random, text) : Encoding.UTF8.GetBytes(text));
            Assert.Contains(
                Shell.Run(["batch", "-j", "1", shell.Folder]).Code, new[] { 0, ErrorCodes.Syntax, ErrorCodes.FileIO });
        });
    }

    [Fact]
    public void Server_requests()
    {
        using var server = UtoolServer.Start(new() { Port = 0 });
        string request =
            $"<?xml version='1.0' encoding='UTF-8'?><!-- c --><utool cmd='solve' output-codec='term-oz' limit='2' seed='1' general='true'>"
            + $"<usr codec='domcon-oz' string='{Escaping.Xml(Samples.All["domcon-oz"])}'/><filter rules='g(a) = g(a)'></filter></utool>";
        Seeded.Check(400, random =>
            Assert.NotEqual(
                "191",
                Client.Parse(Client.Ask(server.Port, Mutate(random, request), shutDown: true)).Attribute("code")?.Value)
        );
    }

    private static Outcome Survives(string words, byte[] input)
    {
        var outcome = Shell.Run(words.Split(' ', StringSplitOptions.RemoveEmptyEntries), input);
        bool failed =
            outcome.Code is ErrorCodes.Internal or ErrorCodes.TimeLimit or ErrorCodes.BadOption
                && !outcome.Errors.Contains("has no option", StringComparison.Ordinal)
            || outcome.Output.Contains("\"code\":191", StringComparison.Ordinal)
            || outcome.Output.Contains("\"code\":184", StringComparison.Ordinal);
        Assert.False(failed, $"{words}: {outcome.Errors}{outcome.Output}\n{Encoding.UTF8.GetString(input)}");
        return outcome;
    }
}
