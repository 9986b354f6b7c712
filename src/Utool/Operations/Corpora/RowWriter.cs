using Utool.Codecs.Mrs.Json;
using Utool.Codecs.Trees;
using Utool.Solving.Counting;
using Utool.Text;

namespace Utool.Operations.Corpora;

internal enum RowStatus
{
    Ok,
    Unsolvable,
    Error,
}

/// <summary>
/// The JSON of one item of <c>batch</c>, all but its start: the item's number is known only when its turn comes.
/// </summary>
internal readonly record struct Row(string? Id, RowStatus Status, byte[] Rest);

/// <summary>Solves the items of a corpus and puts the results into rows. One serves one thread.</summary>
/// <param name="query">What to find out.</param>
/// <param name="format">The codec for readings, or null for none.</param>
/// <param name="timeout">The time for one item.</param>
internal sealed class RowWriter(Query query, OutputFormat? format, TimeSpan? timeout)
{
    private readonly TextBuffer json = new();

    public List<Row> Rows(CorpusChunk chunk, CancellationToken stop)
    {
        var rows = new List<Row>(1);
        foreach (var item in chunk.Items())
        {
            json.Length = 0;
            if (chunk.File is not null) json.Append(",\"file\":"u8).AppendJson(chunk.File);
            if (chunk.Result is not null) json.Append(",\"result\":"u8).AppendJson(chunk.Result);
            if (chunk.Sentence is not null) json.Append(",\"sentence\":"u8).AppendJson(chunk.Sentence);
            var status = Attempt(item, stop);
            rows.Add(new(chunk.Id, status, json.Append("}\n"u8).Take()));
        }
        return rows;
    }

    private RowStatus Attempt(CorpusItem item, CancellationToken stop)
    {
        int start = json.Length;
        using var timer = timeout is null ? null : CancellationTokenSource.CreateLinkedTokenSource(stop);
        timer?.CancelAfter(timeout!.Value);
        try
        {
            return Solve(item, timer?.Token ?? stop);
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            var error = UtoolException.From(failure, timeout);
            json.Length = start;
            json.Append(",\"status\":\"error\",\"code\":"u8)
                .Append(error.Code)
                .Append(",\"message\":"u8)
                .AppendJson(error.Message);
            return RowStatus.Error;
        }
    }

    private RowStatus Solve(CorpusItem item, CancellationToken token)
    {
        var usr = item(token);
        var readings = query.Solve(usr, token);
        var count = readings.GetCount(token);
        json.Append(count.IsZero ? ",\"status\":\"unsolvable\",\"count\":\""u8 : ",\"status\":\"ok\",\"count\":\""u8)
            .Append(Natural.Of(count).ToString());
        json.Append("\",\"fragments\":"u8).Append(usr.Skeleton.FragmentCount);
        if (usr.Warnings.Count > 0) json.Append(",\"warnings\":"u8).AppendJsonArray(usr.Warnings);
        if (format is not null)
        {
            json.Append(",\"readings\":"u8).AppendJsonArray(format.Encode(readings, query.Selection, token), reading =>
            {
                // A row is held until its turn, so it counts against the memory limit.
                if (json.Length > Math.Min(usr.Options.Limits.MaxMemoryBytes, 1 << 30))
                {
                    throw new UtoolException(
                        ErrorCodes.MemoryLimit,
                        "the readings of this item pass the memory limit (--max-memory); ask for fewer, or use solve");
                }
                if (format.Codec is JsonTreeOutput or MrsJsonOutput) json.Append(reading.Utf8);
                else json.AppendJson(reading.Utf8);
            });
        }
        return count.IsZero ? RowStatus.Unsolvable : RowStatus.Ok;
    }
}
