using System.Diagnostics;
using Utool.Cli.Options;
using Utool.Cli.Terminal;

namespace Utool.Cli.Commands;

internal static class BatchCommand
{
    public static int Run(Invocation run)
    {
        var (arguments, _, streams) = run;
        if (arguments.Operands.Count == 0)
        {
            const string Reason = "batch needs a file, a folder, a profile, or - for standard input";
            throw new UtoolException(ErrorCodes.NoInput, Reason);
        }
        ProgressBar? bar = null;
        var request = new BatchRequest
        {
            Query = run.Query(),
            Output = run.WriteOptions(),
            Checks = arguments.Has(Known.Check),
            Timeout = arguments[Known.Timeout],
            Jobs = arguments[Known.Jobs],
            OnProgress = progress => bar?.Show(progress),
        };
        if (!request.ListsReadings && (arguments.Has(Known.OutputCodec) || arguments.Has(Known.Skip)))
            streams.Warn("rows hold readings only with --limit, --sample or --best");

        bool isInteractive = streams.IsInteractive();
        var corpus = Corpus.Open(arguments.Operands, run.ReadOptions(), streams.OpenInput);
        long start = Stopwatch.GetTimestamp();
        BatchResult? result = null;
        run.WithOutput(output =>
        {
            // Rows that go to the same terminal show progress by themselves, and would run into the bar.
            bool showsBar = isInteractive && (output != streams.Output || Console.IsOutputRedirected);
            using (bar = showsBar ? new(streams) : null) result = request.Run(corpus, output);
        });

        foreach (string path in corpus.PassedOver) streams.Warn($"passed over {path}, which is in no known format");
        if (result!.Summary is { } findings) streams.Report(findings.ToString());
        if (isInteractive || arguments.Has(Known.Statistics))
            streams.ReportLine(Totals(result, Stopwatch.GetElapsedTime(start)));
        if (result.Repairable > 0)
            streams.ReportLine($"utool: --repair mends {result.Repairable} of the items that have no reading");
        return 0;
    }

    private static string Totals(BatchResult result, TimeSpan time)
    {
        string outcomes = $"{result.Ok} ok, {result.Unsolvable} unsolvable, {result.Errors} errors";
        string unparsed = result.Unparsed > 0 ? $"; {result.Unparsed} more had no MRS" : "";
        return $"{result.Items} items in {time.TotalSeconds:0.00} s: {outcomes}{unparsed}";
    }
}
