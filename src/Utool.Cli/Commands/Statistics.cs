using System.Numerics;
using Utool.Cli.Terminal;

namespace Utool.Cli.Commands;

/// <summary>The lines that <c>-s</c> prints to standard error. Scripts match them, so their wording stays.</summary>
internal sealed class Statistics(StandardStreams streams)
{
    /// <summary>Formatting a <see cref="BigInteger"/> loads code that would show in the start-up time.</summary>
    public static string Digits(BigInteger count) =>
        count <= ulong.MaxValue ? ((ulong)count).ToString() : count.ToString();

    public void Classes(Usr usr, CancellationToken token) =>
        streams.Report(new ClassifyRequest().Run(UsrSource.FromUsr(usr), token).ToString());

    public void Notes(IReadOnlyList<string> notes)
    {
        for (int i = 0; i < notes.Count; i++) streams.ReportLine("Note: " + notes[i] + ".");
    }

    public void Chart(ChartStatistics chart)
    {
        if (chart.Splits is { } splits)
            streams.Report("Splits in chart: " + Digits(splits) + "\nTime to build chart: " + Milliseconds(chart.Time));
        else
            Notes(["the chart was not built: " + chart.TooLarge]);
        Count(chart.Count);
    }

    public void Count(BigInteger count) => streams.ReportLine("Number of solved forms: " + Digits(count));

    public void Solvable(bool isSolvable) =>
        streams.ReportLine(isSolvable ? "The graph is solvable." : "The graph is unsolvable.");

    public void Extraction(long found, TimeSpan time) =>
        streams.Report("Found " + Digits(found) + " solved forms.\nTime spent on extraction: " + Milliseconds(time));

    private static string Milliseconds(TimeSpan time) => Digits((long)time.TotalMilliseconds) + " ms\n";
}
