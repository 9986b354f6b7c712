using Utool.Explaining;

namespace Utool.Operations.Batches;

/// <summary>Solves one item of a batch. Whatever goes wrong with it costs only its row. Threads can share it.</summary>
internal sealed class RowMaker
{
    private const int ObjectBytes = 32;

    // Leaves room for escapes in the one array that a row is written to.
    private const long MostReadingBytes = 1 << 30;

    private readonly BatchRequest request;
    private readonly CountRequest count;
    private readonly OutputFormat? format;

    /// <exception cref="UtoolException">An option is bad.</exception>
    public RowMaker(BatchRequest request, CodecRegistry codecs)
    {
        this.request = request;
        count = new() { Query = request.Query };
        request.Query.Selection.Check();
        var output = request.Output with { Codec = request.Output.Codec ?? "formula" };
        var named = OutputFormat.Named(output, codecs)!.ForReadings();
        if (request.ListsReadings) format = named;
    }

    public BatchRow RowOf(CorpusItem item, CancellationToken stop)
    {
        var row = new BatchRow(item);
        using var timer = request.Timeout is null ? null : CancellationTokenSource.CreateLinkedTokenSource(stop);
        timer?.CancelAfter(request.Timeout!.Value);
        var token = timer?.Token ?? stop;
        Usr? usr = null;
        try
        {
            usr = item.Source.Read(token);
            Solve(usr, row, token);
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            row.Fail(StepReached(row).Refusal(failure, request.Timeout));
        }
        if (!request.Checks) return row;

        try
        {
            // After solving, so that it can use what is known of the USR by then.
            row.Diagnosis = usr is null
                ? CheckRequest.OfRefused(item.Source, row.Error!, token)
                : Checker.Check(usr, token);
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            row.Fail(row.Error ?? new CheckRequest().Refusal(failure, request.Timeout));
        }
        row.Diagnosis ??= new([], size: 0);
        return row;
    }

    private void Solve(Usr usr, BatchRow row, CancellationToken token)
    {
        var result = count.Run(UsrSource.FromUsr(usr), token);
        row.Count = result.Count;
        if (format is not null) List(result.Readings, format, row, token);
        row.Status = result.IsSolvable ? RowStatus.Ok : RowStatus.Unsolvable;
        row.Fragments = usr.FragmentCount;
        row.Warnings = usr.Warnings;
        row.Hint = result.Hint;
    }

    /// <summary>A row that has its count was being listed.</summary>
    private UsrRequest StepReached(BatchRow row) =>
        row.Count.IsZero ? count : new SolveRequest { Query = request.Query };

    private void List(Readings readings, OutputFormat format, BatchRow row, CancellationToken token)
    {
        // A row is held until its turn, so it counts against the memory limit.
        long most = Math.Min(readings.Usr.Options.Limits.MaxMemoryBytes, MostReadingBytes);
        long bytes = 0;
        List<byte[]> texts = [];
        List<string> notes = [];
        foreach (var text in format.Encode(readings, request.Query.Selection, notes, token))
        {
            if (bytes > most) throw TooManyReadings();
            texts.Add(text.Utf8.ToArray());
            bytes += ObjectBytes + text.Length;
        }
        row.Utf8Readings = texts;
        row.Notes = notes;
        row.ReadingsAreJson = format.Codec.WritesJson;
        row.ReadingBytes = bytes;
    }

    private static UtoolException TooManyReadings() =>
        new(ErrorCodes.MemoryLimit, "too many readings for one row within the memory limit (--max-memory)");
}
