using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>
/// Runs the manual's <c>console</c> blocks, those of each page in a folder of their own. In the expected output, "…"
/// stands for any text, and times may differ.
/// </summary>
public class ManualConsoleTests
{
    [FactWith("bash", "parallel", "perl", "python3", "eprover", "z3")]
    public async Task Every_command_prints_what_the_manual_shows()
    {
        Assert.True(Manual.Pages.SelectMany(StepsOf).Count() > 20);
        List<string> faults = [];
        foreach (string page in Manual.Pages) faults.AddRange(await Faults(page));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static IEnumerable<Step> StepsOf(string page)
    {
        foreach (string block in Manual.Blocks("console", page))
        {
            foreach (string step in Regex.Split(block, @"^\$ ", RegexOptions.Multiline).Skip(1))
            {
                string[] parts = step.Split('\n', 2);
                yield return new(parts[0], parts[1]);
            }
        }

        // Spark itself is not run, but the command that it is given is.
        foreach (string block in Manual.Blocks("python", page).Where(block => block.Contains("sparkContext")))
            yield return new($"{Regex.Match(block, "pipe\\(\"(.*?)\"\\)").Groups[1]} < corpus.mrs | wc -l", "4\n");
    }

    private static async Task<List<string>> Faults(string page)
    {
        using var shell = new Shell();
        string folder = shell.Folder;
        Directory.CreateSymbolicLink(Path.Combine(folder, "examples"), Path.Combine(Programs.Repository, "examples"));
        File.CreateSymbolicLink(Path.Combine(folder, "utool"), Programs.Utool);
        int port = FreePort();
        List<string> faults = [];
        Process? server = null;
        try
        {
            foreach (var step in StepsOf(page))
            {
                string command = Regex.Replace(step.Command, @"\b2802\b", $"{port}");
                if (command.Split(' ') is ["utool", .. var arguments, "&"])
                {
                    server = Programs.Start(Programs.Utool, [.. arguments, "--warmup"]);
                    await UntilWarm(server);
                    continue;
                }
                const string Start = "cd \"$0\"; export PATH=\"$0:$PATH\" PARALLEL_HOME=\"$0\" LC_ALL=C; exec 2>&1; ";
                string output = (await Programs.Run("bash", ["-c", Start + command, folder])).Output;
                if (!step.Allows(output)) faults.Add($"{Path.GetFileName(page)}: $ {command}\n{output}");
            }
        }
        finally
        {
            server?.Kill();
            server?.Dispose();
        }
        return faults;
    }

    private static async Task UntilWarm(Process server)
    {
        string? line;
        do line = await server.StandardError.ReadLineAsync();
        while (line is not (null or "Utool is now warmed up"));
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private sealed record Step(string Command, string Expected)
    {
        public bool Allows(string output)
        {
            string pattern = Regex.Replace(Regex.Escape(Expected).Replace("…", ".*"), @"\d+\\ ms", @"\d+ ms");
            return Regex.IsMatch(output, $"^{pattern}\\z", RegexOptions.Singleline);
        }
    }
}
