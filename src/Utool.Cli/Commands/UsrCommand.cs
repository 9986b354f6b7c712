using System.Diagnostics;
using Utool.Cli.Options;
using Utool.Cli.Terminal;

namespace Utool.Cli.Commands;

/// <summary>The commands that take one USR: each makes its request, and prints the result.</summary>
internal sealed class UsrCommand(Invocation run, CancellationToken token)
{
    private readonly Arguments arguments = run.Arguments;
    private readonly StandardStreams streams = run.Streams;
    private readonly UsrSource source = run.Source();
    private readonly Query query = run.Query();
    private readonly Statistics? statistics = run.Arguments.Has(Known.Statistics) ? new(run.Streams) : null;
    private UsrRequest? asked;

    public static int Run(Invocation run, TimeSpan? timeout)
    {
        using var timer = timeout is null ? null : new CancellationTokenSource(timeout.Value);
        var command = new UsrCommand(run, timer?.Token ?? default);
        try
        {
            return command.Answer();
        }
        catch (Exception failure) when (failure is not IOException && command.asked is { } request)
        {
            throw request.Refusal(failure, timeout);
        }
    }

    private int Answer() => arguments.Command!.Command switch
    {
        Command.Solvable => Solvable(),
        Command.Solve => Solve(),
        Command.Count => Count(),
        Command.Explain => Explain(),
        Command.Check => Check(),
        Command.Convert => Convert(),
        Command.Classify => Classify(),
        _ => throw new UnreachableException(),
    };

    /// <summary>Remembers the request, which knows what to try if it passes a limit.</summary>
    private T Ask<T>(T request)
        where T : UsrRequest
    {
        asked = request;
        return request;
    }

    private int Solvable()
    {
        bool wantsChart = !arguments.Has(Known.NoChart);
        bool measures = wantsChart && statistics is not null;
        var request = new SolvableRequest { Query = query, MeasuresChart = measures, OnRead = ReportUsr };
        var result = Ask(request).Run(source, token);
        ReportHint(result);
        if (wantsChart) ReportChart(result.Readings, result.Chart);
        statistics?.Solvable(result.IsSolvable);
        return result.IsSolvable ? 1 : 0;
    }

    private int Solve()
    {
        var request = new SolveRequest
        {
            Query = query,
            Output = Output(),
            MeasuresChart = statistics is not null,
            OnRead = ReportUsr,
        };
        var result = Ask(request).Run(source, token);
        ReportHint(result);
        ReportChart(result.Readings, result.Chart);

        long start = Stopwatch.GetTimestamp();
        long found = 0;
        if (request.Output is null) found = result.WriteTo(Stream.Null, token);
        else run.WithOutput(output => found = result.WriteTo(output, token));
        statistics?.Notes(result.Notes);
        statistics?.Extraction(found, Stopwatch.GetElapsedTime(start));
        return 0;
    }

    private int Count()
    {
        var result = Ask(new CountRequest { Query = query, OnRead = ReportUsr }).Run(source, token);
        ReportHint(result);
        statistics?.Count(result.Count);
        streams.Print(Statistics.Digits(result.Selected) + "\n");
        return 0;
    }

    private int Explain()
    {
        var explanation = Ask(new ExplainRequest { Query = query, OnRead = ReportUsr }).Run(source, token);
        streams.Print(arguments.Has(Known.Json) ? explanation.ToJson() + "\n" : explanation.ToString());
        return 0;
    }

    private int Check()
    {
        // The findings say all that the warnings would.
        var request = new CheckRequest { OnRead = usr => statistics?.Classes(usr, token) };
        var diagnosis = Ask(request).Run(source, token);
        streams.Print(arguments.Has(Known.Json) ? diagnosis.ToJson() + "\n" : diagnosis.ToString());
        return diagnosis.Findings.Count > 0 ? 1 : 0;
    }

    private int Convert()
    {
        var request = new ConvertRequest { Output = Output(), OnRead = ReportUsr };
        var result = Ask(request).Run(source, token);
        statistics?.Notes(result.Notes);
        if (request.Output is not null) run.WithOutput(output => output.Write(result.Text.Utf8));
        return 0;
    }

    private int Classify() => (int)Ask(new ClassifyRequest { OnRead = ReportUsr }).Run(source, token).Classes;

    /// <summary>The codec is that of <c>-O</c>, or else the one that the extension of <c>-o</c> stands for.</summary>
    private WriteOptions? Output()
    {
        if (arguments.Has(Known.NoOutput)) return null;
        var options = run.WriteOptions();
        if (options.Codec is not null || arguments[Known.Output] is not { } path) return options;
        return options with { Codec = run.Codecs.OutputFor(path)?.Name };
    }

    private void ReportUsr(Usr usr)
    {
        run.Warn(usr.Warnings);
        statistics?.Classes(usr, token);
        statistics?.Notes(query.Notes(usr));
    }

    private void ReportHint(ReadingsResult result)
    {
        if (result.Hint is { } hint) streams.ReportLine("utool: " + hint);
    }

    private void ReportChart(Readings readings, ChartStatistics? chart)
    {
        if (chart is not null) statistics?.Chart(chart);
        if (!arguments.Has(Known.DumpChart)) return;
        using var errors = new StreamWriter(streams.Errors, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };
        readings.WriteChart(errors, token);
    }
}
