using System.Diagnostics;
using Utool.Cli.Terminal;
using Utool.Operations;
using Utool.Operations.Corpora;

namespace Utool.Cli.Commands;

internal static class BatchCommand
{
    public static int Run(Invocation run)
    {
        var (arguments, codecs, streams) = run;
        if (arguments.Operands.Count == 0)
            throw new UtoolException(
                ErrorCodes.NoInput, "batch needs a file, a folder, a profile, or - for standard input");
        var query = run.Query();
        var format = new OutputFormat(
            codecs.Output(arguments["output-codec"] ?? "formula"), arguments["output-codec-options"]).ForReadings();
        bool listsReadings = query.Selection.Most is not null;
        if (!listsReadings && (arguments.Has("output-codec") || arguments.Has("skip")))
            streams.Warn("rows hold readings only with --limit, --sample or --best");
        var timeout = arguments.Seconds("timeout");
        int jobs = arguments.Number("jobs", 1, 1024) ?? Environment.ProcessorCount;
        bool interactive = streams.IsInteractive();

        var corpus = new Corpus(arguments.Operands, run.ReadOptions(), streams.OpenInput);
        var chunks = corpus.Chunks();
        long start = Stopwatch.GetTimestamp();
        BatchProgress total = default;
        run.WithOutput(output =>
        {
            // Rows that go to the same terminal show progress by themselves, and would run into the bar.
            using var bar =
                interactive && (output != streams.Output || Console.IsOutputRedirected)
                    ? new ProgressBar(streams)
                    : null;
            using var batch = new Batch(
                chunks.GetEnumerator(), () => new(query, listsReadings ? format : null, timeout), output);
            total = batch.Run(jobs, progress => bar?.Show(progress));
        });

        foreach (string path in corpus.PassedOver) streams.Warn($"passed over {path}, which is in no known format");
        if (interactive || arguments.Has("display-statistics"))
        {
            streams.ReportLine(
                $"{total.Items} items in {Stopwatch.GetElapsedTime(start).TotalSeconds:0.00} s: {total.Ok} ok, {total.Unsolvable} unsolvable, "
                    + $"{total.Errors} errors{(corpus.Unparsed > 0 ? $"; {corpus.Unparsed} more had no MRS" : "")}");
        }
        return 0;
    }
}
