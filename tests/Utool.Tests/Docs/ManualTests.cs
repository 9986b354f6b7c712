using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Utool.Server;

namespace Utool.Tests;

/// <summary>Runs what the README and the manual show.</summary>
public class ManualTests
{
    private static readonly string[] Pages =
    [
        Path.Combine(Programs.Repository, "README.md"),
        .. Directory.GetFiles(Path.Combine(Programs.Repository, "docs"), "*.md"),
    ];

    /// <summary>In the expected output, "…" stands for any text, and times may differ.</summary>
    [FactWith("bash", "parallel", "perl", "python3")]
    public async Task Every_session_prints_what_the_manual_shows()
    {
        using var shell = new Shell();
        Directory.CreateSymbolicLink(
            Path.Combine(shell.Folder, "examples"), Path.Combine(Programs.Repository, "examples"));
        File.CreateSymbolicLink(Path.Combine(shell.Folder, "utool"), Programs.Utool);
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        int port = ((IPEndPoint)probe.LocalEndpoint).Port;
        probe.Stop();

        string spark = Regex.Match(Blocks("python").Single(block => block.Contains("spark")), "pipe\\(\"(.*?)\"\\)").Groups[1].Value;
        var steps = Blocks("console")
            .SelectMany(block => Regex.Split(block, @"^\$ ", RegexOptions.Multiline).Skip(1))
            .Append($"{spark} < corpus.mrs | wc -l\n4\n")
            .ToList();
        Assert.True(steps.Count > 20);
        Process? server = null;
        try
        {
            foreach (string[] step in steps.Select(step => step.Split('\n', 2)))
            {
                string command = Regex.Replace(step[0], @"\b2802\b", $"{port}");
                if (command.Split(' ') is ["utool", .. var arguments, "&"])
                {
                    server = Programs.Start(Programs.Utool, [.. arguments, "--warmup"]);
                    while (await server.StandardError.ReadLineAsync() is not (null or "Utool is now warmed up"))
                        continue;
                    continue;
                }
                var outcome = await Programs.Run(
                    "bash",
                    [
                        "-c",
                        $"cd \"$0\"; export PATH=\"$0:$PATH\" PARALLEL_HOME=\"$0\" LC_ALL=C; exec 2>&1; {command}",
                        shell.Folder,
                    ]);
                string pattern = Regex.Replace(Regex.Escape(step[1]).Replace("…", ".*"), @"\d+\\ ms", @"\d+ ms");
                Assert.True(
                    Regex.IsMatch(outcome.Output, $"^{pattern}\\z", RegexOptions.Singleline),
                    $"$ {command}\n{outcome.Output}");
            }
        }
        finally
        {
            server?.Kill();
            server?.Dispose();
        }
    }

    [Fact]
    public void Build_commands_stand_only_where_CI_runs_them()
    {
        string[] commands =
        [
            .. Blocks("sh").SelectMany(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
        ];
        string[] ci = File.ReadAllLines(Path.Combine(Programs.Repository, ".ci", "run"));
        // scripts/check-packages takes the two dotnet commands from the README itself.
        Assert.Equal(
            ["dotnet run", "dotnet tool"],
            commands.Except(ci).Select(command => string.Join(' ', command.Split(' ')[..2])));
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
        Assert.Equal("h1>core;h0>w1;\nh0>core;h1>w0;\n", Output(samples => samples.RegisteringCodecs()));
        Assert.Equal(ErrorCodes.NoInput, LibrarySamples.CommandLine(["count", "-I", "words"]));
    }

    [Fact]
    public void The_sample_files_and_requests_work()
    {
        var readings = Usr.Load("ex:negation.mrs").Solve();
        Assert.InRange(
            readings
                .Eliminate(
                    Equivalences.Parse(
                        Blocks("xml").Single(block => block.StartsWith("<equiv", StringComparison.Ordinal))))
                .Count,
            1,
            19);
        Assert.InRange(
            readings.Weakest(RewriteRules.Parse(Blocks("text").Single(block => block.Contains("annotation")))).Count,
            1,
            19);

        using var server = UtoolServer.Start(new() { Port = 0 });
        var requests = Blocks("xml").Where(block => block.StartsWith("<utool", StringComparison.Ordinal));
        Assert.Equal(
            ["( (3 3 4) (4 3 4))", "f(a)"],
            requests
                .Select(request => Client.Ask(server.Port, request).Element("solution")!.Get("string"))
                .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(Pages, page =>
            Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)(?:#([^)]*))?\)"), link =>
    {
        string target =
            link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
        Assert.True(Path.Exists(target), target);
        if (!link.Groups[2].Success) return;
        var anchors = File.ReadLines(target)
            .Where(line => line.StartsWith('#'))
            .Select(line =>
                Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
        Assert.Contains(link.Groups[2].Value, anchors);
    }));

    private static IEnumerable<string> Blocks(string language) =>
        Pages
            .SelectMany(page =>
                Regex.Matches(
                    File.ReadAllText(page),
                    $"^```{language}\n(.*?)^```",
                    RegexOptions.Singleline | RegexOptions.Multiline))
            .Select(block => block.Groups[1].Value);
}
