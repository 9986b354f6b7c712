using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>Asks the provers E and Z3. Their limits count steps, so that a busy machine gives the same answers.</summary>
internal static class Prover
{
    /// <summary>Numbers of clauses. Nearly all proofs in these tests take under 150, and a vain search takes all.</summary>
    public const int Brief = 450, Thorough = 5000;

    /// <summary>The reading in the order of the sentence.</summary>
    public static string Surface(Usr usr, string options, string codec = "tptp") =>
        usr.Solve().Choose(new() { Best = 1 }).Single().Convert(codec, options) + "\n";

    /// <summary>Whether E proves the conjecture of a TPTP problem, or a contradiction if it has none.</summary>
    public static async Task<bool> Proves(string problem, int effort = Brief)
    {
        var outcome = await Programs.Run("eprover", ["--auto", "--silent", $"--processed-clauses-limit={effort}"], problem);
        string status = Regex.Match(outcome.Output, @"SZS status (\w+)").Groups[1].Value;
        Assert.True(status.Length > 0, $"E cannot read it: {outcome.Errors}\n{problem}");
        Assert.True(status != "ContradictoryAxioms", $"Anything follows from these axioms:\n{problem}");
        return status is "Theorem" or "Unsatisfiable";
    }

    /// <summary>Z3's answer to each of some problems, whose scripts are merged as the manual says.</summary>
    public static async Task<string[]> Satisfiable(IEnumerable<string> problems)
    {
        static string Merged(string scripts) =>
            string.Join('\n', scripts.Split('\n').Where(line => line != "(check-sat)").Distinct());
        string input = string.Concat(problems.Select(scripts => $"{Merged(scripts)}\n(check-sat)\n(reset)\n"));
        return (await Programs.Run("z3", ["-in", "rlimit=200000"], input)).Lines;
    }
}
