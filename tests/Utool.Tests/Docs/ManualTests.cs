using System.Text.RegularExpressions;
using Utool.Server;
using static Utool.Tests.Manual;

namespace Utool.Tests;

/// <summary>Tries the manual's samples of code and files, and its links.</summary>
public class ManualTests
{
    [Fact]
    public void Build_commands_stand_only_where_CI_runs_them()
    {
        string[] commands =
        [
            .. Blocks("sh").SelectMany(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
        ];
        string[] ci = File.ReadAllLines(Path.Combine(Programs.Repository, ".ci", "run"));
        // scripts/check-packages takes the dotnet command from the README itself.
        Assert.Equal(["dotnet run"], commands.Except(ci).Select(command => string.Join(' ', command.Split(' ')[..2])));
    }

    [Fact]
    public void Every_CSharp_sample_is_compiled()
    {
        static string Squeezed(string code) => Regex.Replace(code, @"\s+", " ").Trim();
        string compiled = Squeezed(
            File.ReadAllText(Path.Combine(Programs.Repository, "tests", "Utool.Tests", "Docs", "LibrarySamples.cs")));
        Assert.All(Blocks("csharp"), sample => Assert.Contains(Squeezed(sample), compiled));
    }

    [Fact]
    public void The_CSharp_samples_work()
    {
        static string Output(Action<LibrarySamples> run)
        {
            var samples = new LibrarySamples();
            run(samples);
            return samples.Console.ToString();
        }
        Assert.Equal("2\n" + Blocks("text").First(), Output(samples => samples.FirstSteps()));
        Assert.Matches(
            @"^12\n(.*neg\(.*_every_q\(.*\n){2}.*_a_q\(x19, _book_n_1\(x19\), _read_v_1.*\n$",
            Output(samples => samples.ReducingAndChoosing()));
        Assert.Matches(
            @"^7: floating-label\n7: shared-label\n1: Ok, 12\n2: Ok, \d+\n$", Output(samples => samples.Requests()));
        Assert.Equal("h1>core;h0>w1;\nh0>core;h1>w0;\n", Output(samples => samples.RegisteringCodecs()));
        Assert.Equal(ErrorCodes.NoInput, LibrarySamples.CommandLine(["count", "-I", "words"]));
    }

    [Fact]
    public void The_sample_equivalences_and_rules_reduce()
    {
        var readings = Usr.Load("ex:negation.mrs").Solve();
        string equivalences = Blocks("xml").Single(block => block.StartsWith("<equiv", StringComparison.Ordinal));
        string rules = Blocks("text").Single(block => block.Contains("annotation"));
        Assert.InRange(readings.Eliminate(Equivalences.Parse(equivalences)).Count, 1, 19);
        Assert.InRange(readings.Weakest(RewriteRules.Parse(rules)).Count, 1, 19);
    }

    [Theory]
    [InlineData("server.md", "f(a)")]
    [InlineData("lkb.md", "( (3 3 4) (4 3 4))")]
    public void The_sample_request_gets_its_solution(string page, string solution)
    {
        using var server = UtoolServer.Start(new() { Port = 0 });
        var reply = Client.Ask(server.Port, Blocks("xml", Page(page)).Single());
        Assert.Equal(solution, reply.Element("solution")!.Get("string"));
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        List<string> broken = [];
        foreach (string page in Pages)
        {
            foreach (Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)(?:#([^)]*))?\)"))
            {
                string path = link.Groups[1].Value, anchor = link.Groups[2].Value;
                string target = path.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, path);
                bool isThere = Path.Exists(target) && (anchor.Length == 0 || AnchorsOf(target).Contains(anchor));
                if (!isThere) broken.Add($"{Path.GetFileName(page)}: {link.Value}");
            }
        }
        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    private static IEnumerable<string> AnchorsOf(string page) => File.ReadLines(page)
        .Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
