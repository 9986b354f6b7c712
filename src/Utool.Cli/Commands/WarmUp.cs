namespace Utool.Cli.Commands;

/// <summary>
/// Solves some graphs before the first client comes. Native code gains little from it, the portable build more.
/// </summary>
internal static class WarmUp
{
    private const int Passes = 3;

    public static void Run(Action<string> report)
    {
        for (int pass = 1; pass <= Passes; pass++)
        {
            report($"Warming up: pass {pass} of {Passes}");
            foreach (string name in UtoolInfo.Examples.Where(name => CodecRegistry.Default.InputFor(name) is not null))
            {
                var readings = Usr.Load("ex:" + name).Solve(general: true);
                if (readings.Count < 1_000_000_000) readings.BuildChart();
                readings.WriteTo(Stream.Null, "domcon-oz", selection: new() { Limit = 100 });
            }
        }
        report("Utool is now warmed up");
    }
}
