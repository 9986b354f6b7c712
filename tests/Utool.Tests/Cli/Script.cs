namespace Utool.Tests;

public static class Script
{
    /// <summary>Runs Bash in a folder, with the executable in <c>$utool</c>. Every command must succeed.</summary>
    /// <returns>All that it prints.</returns>
    public static async Task<string> Run(string folder, string script)
    {
        Dictionary<string, string> environment = new()
        {
            ["utool"] = Programs.Utool,
            ["LC_ALL"] = "C",
            // Else the runtime leaves sockets in the temporary folder when it is killed.
            ["DOTNET_EnableDiagnostics"] = "0",
        };
        var outcome = await Programs.Run("bash", ["-ec", $"cd \"$0\"; exec 2>&1\n{script}", folder], "", environment);
        Assert.True(outcome.Code == 0, $"exit code {outcome.Code}: {outcome.Output}");
        return outcome.Output;
    }
}
