using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Utool.Operations.Batches;

namespace Utool;

/// <summary><c>utool batch</c>: a row for each item of a corpus, in input order.</summary>
public sealed class BatchRequest
{
    private const int FlushAt = 32 << 10;

    /// <summary>Letters outside ASCII stay as they are.</summary>
    private static JsonWriterOptions Readable => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Which readings to count, and to list.</summary>
    public Query Query { get; init; } = Query.All;

    /// <summary>How to write the readings; as formulas unless it names a codec.</summary>
    public WriteOptions Output { get; init; } = new();

    /// <summary>Whether each row gets its findings, as from a <see cref="CheckRequest"/>.</summary>
    public bool Checks { get; init; }

    /// <summary>The time for one item. By default there is no limit.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The number of threads. By default there is one for each core.</summary>
    public int? Jobs { get; init; }

    /// <summary>Called on the caller's thread, many times a second, with the totals so far.</summary>
    public Action<BatchResult>? OnProgress { get; init; }

    /// <summary>Whether rows hold readings, which they do if the selection has a limit, a sample or the best.</summary>
    public bool ListsReadings => Query.Selection.Most is not null;

    /// <summary>Writes the rows as JSON Lines, each as soon as it is ready.</summary>
    /// <exception cref="UtoolException">
    /// An option is bad, or a file cannot be read. The rows before that are written.
    /// </exception>
    public BatchResult Run(Corpus corpus, Stream output, CancellationToken cancellationToken = default)
    {
        var totals = new BatchResult(Checks ? new() : null);
        var text = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(text, Readable);
        void Flush()
        {
            if (text.WrittenCount == 0) return;
            output.Write(text.WrittenSpan);
            output.Flush();
            text.ResetWrittenCount();
        }

        foreach (var rows in Blocks(corpus, new(this, corpus.Options.Codecs), totals, cancellationToken))
        {
            foreach (var row in rows)
            {
                row.WriteTo(json);
                json.Flush();
                json.Reset();
                text.Write("\n"u8);
                if (text.WrittenCount >= FlushAt) Flush();
            }
            Flush();
        }
        return totals;
    }

    /// <summary>The rows, which other threads make a little ahead until the enumerator is disposed.</summary>
    /// <exception cref="UtoolException">An option is bad, or a file cannot be read.</exception>
    public IEnumerable<BatchRow> Rows(Corpus corpus, CancellationToken cancellationToken = default) =>
        Blocks(corpus, new(this, corpus.Options.Codecs), null, cancellationToken).SelectMany(rows => rows);

    /// <summary>The row of one item, made on the caller's thread.</summary>
    /// <exception cref="UtoolException">An option is bad.</exception>
    public BatchRow RowOf(CorpusItem item, CancellationToken cancellationToken = default) =>
        new RowMaker(this, item.Source.Options.Codecs).RowOf(item, cancellationToken);

    private IEnumerable<List<BatchRow>> Blocks(
        Corpus corpus, RowMaker maker, BatchResult? totals, CancellationToken token)
    {
        totals ??= new(summary: null);
        using var pipeline = new RowPipeline(corpus, maker, Math.Max(1, Jobs ?? Environment.ProcessorCount), token);
        while (pipeline.Next() is { } rows)
        {
            foreach (var row in rows) totals.Add(row);
            rows.RemoveAll(row => row.IsUnparsed);
            yield return rows;
            OnProgress?.Invoke(totals);
        }
    }
}

/// <summary>The totals of a <see cref="BatchRequest"/>.</summary>
public sealed class BatchResult
{
    internal BatchResult(FindingSummary? summary) => Summary = summary;

    /// <summary>The number of rows.</summary>
    public long Items => Ok + Unsolvable + Errors;

    /// <summary>The rows with a reading.</summary>
    public long Ok { get; private set; }

    /// <summary>The rows with none.</summary>
    public long Unsolvable { get; private set; }

    /// <summary>The rows with an error.</summary>
    public long Errors { get; private set; }

    /// <summary>The sentences for which the parser had no MRS. They get no row.</summary>
    public long Unparsed { get; private set; }

    /// <summary>The rows without a reading that <see cref="ReadOptions.Repair"/> would give one.</summary>
    public long Repairable { get; private set; }

    /// <summary>The findings of all rows, if <see cref="BatchRequest.Run"/> was asked to check them.</summary>
    public FindingSummary? Summary { get; }

    /// <summary>The share of the corpus that is done, from 0 to 1, if its size is known.</summary>
    public double? Share { get; private set; }

    /// <summary>Counts the next row, and numbers it if it has no id.</summary>
    internal void Add(BatchRow row)
    {
        if (row.IsUnparsed)
        {
            Unparsed++;
            return;
        }
        if (row.Status == RowStatus.Ok) Ok++;
        else if (row.Status == RowStatus.Unsolvable) Unsolvable++;
        else Errors++;
        row.Id ??= Items.ToString();
        Share = row.Progress;
        if (row.Hint is not null || row.Error is { RepairHelps: true }) Repairable++;
        Summary?.Add(row.File is null ? row.Id : $"{row.Id} ({row.File})", row.Sentence, row.Diagnosis!);
    }
}
