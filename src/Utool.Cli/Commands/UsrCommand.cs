using System.Diagnostics;
using System.Text;
using Utool.Cli.Options;
using Utool.Cli.Terminal;
using Utool.Codecs.Chain;
using Utool.Graphs;
using Utool.Operations;
using Utool.Solving.Counting;

namespace Utool.Cli.Commands;

/// <summary>The commands that take one USR.</summary>
internal sealed class UsrCommand(Invocation run, CancellationToken token)
{
    private readonly Arguments arguments = run.Arguments;
    private readonly StandardStreams streams = run.Streams;
    private readonly bool showsStatistics = run.Arguments.Has("display-statistics");

    public static int Run(Invocation run, TimeSpan? timeout)
    {
        run.UsrArgument();
        using var timer = timeout is null ? null : new CancellationTokenSource(timeout.Value);
        var command = new UsrCommand(run, timer?.Token ?? default);
        return run.Arguments.Command!.Command switch
        {
            Command.Solvable => command.Solvable(run.Query()),
            Command.Solve => command.Solve(run.Query()),
            Command.Count => command.Count(run.Query()),
            Command.Explain => command.Explain(run.Query()),
            Command.Convert => command.Convert(),
            _ => (int)command.Load().Graph.Classes,
        };
    }

    private int Solvable(Query query)
    {
        var readings = Solve(query, Load());
        if (!arguments.Has("nochart")) ReportChart(readings);
        bool solvable = readings.IsSolvable(token);
        if (showsStatistics) streams.ReportLine(solvable ? "The graph is solvable." : "The graph is unsolvable.");
        return solvable ? 1 : 0;
    }

    private int Solve(Query query)
    {
        var named = NamedFormat()?.ForReadings();
        var usr = Load();
        var format = named ?? FormatLikeInput(usr)?.ForReadings();
        var readings = Solve(query, usr);
        ReportChart(readings);

        long start = Stopwatch.GetTimestamp(), found = 0;
        if (format is null) found = new ReadingLister(readings, query.Selection, token).List().LongCount();
        else run.WithOutput(output => found = format.WriteList(readings, query.Selection, output, token));
        if (showsStatistics)
            streams.Report(
                $"Found {found} solved forms.\nTime spent on extraction: {Milliseconds(Stopwatch.GetElapsedTime(start))} ms\n"
            );
        return 0;
    }

    private int Count(Query query)
    {
        var count = Solve(query, Load()).GetCount(token);
        if (showsStatistics) streams.ReportLine("Number of solved forms: " + Natural.Of(count).ToString());
        streams.Print(Natural.Of(query.Selection.CountOf(count)).ToString() + "\n");
        return 0;
    }

    private int Explain(Query query)
    {
        var explanation = Explanation.Of(() => Solve(query, Load()), token);
        streams.Print(arguments.Has("json") ? explanation.ToJson() + "\n" : explanation.ToString());
        return 0;
    }

    private int Convert()
    {
        var named = NamedFormat();
        var usr = Load();
        if ((named ?? FormatLikeInput(usr))?.Convert(usr, token) is { } text)
            run.WithOutput(output => output.Write(text.Utf8));
        return 0;
    }

    private static string Milliseconds(TimeSpan time) => ((long)time.TotalMilliseconds).ToString();

    private Usr Load()
    {
        var options = run.ReadOptions();
        var (text, codec) = run.ReadUsrText(options);
        Usr usr;
        try
        {
            usr = Usr.Read(text, codec, options, token);
        }
        catch (UtoolException error)
            when (error.Code != ErrorCodes.BadOption && codec is not ChainReader && run.UsrArgument() != "-")
        {
            throw error.In(run.UsrArgument());
        }
        for (int i = 0; i < usr.Warnings.Count; i++) streams.Warn(usr.Warnings[i]);
        if (!showsStatistics) return usr;

        var report = new StringBuilder();
        foreach (var (member, name) in Classifier.ClassNames)
            report.Append(usr.Graph.Is(member) ? "The graph is " : "The graph is not ").Append(name).Append(".\n");
        streams.Report(report.ToString());
        return usr;
    }

    private Readings Solve(Query query, Usr usr)
    {
        var readings = query.Solve(usr, token);
        if (!showsStatistics) return readings;
        foreach (string note in query.Notes(usr)) streams.ReportLine($"Note: {note}.");
        return readings;
    }

    private void ReportChart(Readings readings)
    {
        if (showsStatistics)
        {
            var chart = Query.Measure(readings, token);
            streams.Report(
                (
                    chart.TooLarge is { } error
                        ? $"Note: the chart was not built: {error.Message}.\n"
                        : "Splits in chart: "
                            + chart.Splits.GetValueOrDefault().ToString()
                            + "\nTime to build chart: "
                            + Milliseconds(chart.Time)
                            + " ms\n")
                    + "Number of solved forms: "
                    + Natural.Of(chart.Count).ToString()
                    + "\n");
        }
        if (!arguments.Has("dump-chart")) return;
        using var errors = new StreamWriter(streams.Errors, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };
        ChartDump.Write(readings, errors, token);
    }

    /// <summary>
    /// The format that <c>-O</c> or the extension of <c>-o</c> names, which can be checked before reading.
    /// </summary>
    private OutputFormat? NamedFormat()
    {
        if (arguments.Has("no-output")) return null;
        var codec = arguments["output-codec"] is { } name
            ? run.Codecs.Output(name)
            : run.Codecs.OutputFor(arguments["output"] ?? "");
        return codec is null ? null : new(codec, arguments["output-codec-options"]);
    }

    private OutputFormat? FormatLikeInput(Usr usr) =>
        arguments.Has("no-output")
            ? null
            : new(
                run.Codecs.FindOutput(usr.Codec!.Name)
                    ?? throw new UtoolException(
                        ErrorCodes.NoOutputCodec,
                        $"there is no output codec like {usr.Codec.Name}; give one with -O, such as -O formula (utool -d lists them)"
                    ),
                arguments["output-codec-options"]);
}
