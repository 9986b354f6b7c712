using System.Buffers;
using System.Diagnostics;
using System.Text.Json;

namespace Utool.Workbench;

/// <summary>
/// The rows of a corpus. They are counted a stretch at a time, so that the table fills as one watches.
/// </summary>
internal static class CorpusTable
{
    private static readonly TimeSpan Stretch = TimeSpan.FromMilliseconds(300), PerSentence = TimeSpan.FromSeconds(5);

    public static SentenceRows Count(Tab list, int from, CancellationToken token)
    {
        var items = list.Corpus ?? [];
        var request = new BatchRequest { Checks = true, Timeout = PerSentence };
        List<SentenceRow> rows = [];
        List<UnparsedItem> unparsed = [];
        int next = Math.Max(0, from);
        long start = Stopwatch.GetTimestamp();
        for (; next < items.Count && Stopwatch.GetElapsedTime(start) < Stretch; next++)
        {
            var item = items[next];
            if (item.IsUnparsed) unparsed.Add(new(next, item.Id, item.Sentence));
            else rows.Add(new(next, 0, item.Id, Json(request.RowOf(item, token)), PredicatesOf(item)));
        }
        return new(rows, unparsed, next < items.Count ? next : null, items.Count);
    }

    /// <summary>A tab with the item's own text, so that its errors can be seen and mended.</summary>
    public static Tab Open(Tab list, int index)
    {
        var item = list.Corpus?.ElementAtOrDefault(index)
            ?? throw new UtoolException(ErrorCodes.BadRequest, "there is no such sentence");
        var tab = new Tab
        {
            Name = item.Sentence ?? $"{list.Name} {item.Id ?? $"{index + 1}"}",
            Sentence = item.Sentence,
            Options = item.Source.Options.CodecOptions,
        };
        if (item.GetText() is { } text) return tab with { Text = text, Codec = item.Codec?.Name };
        // Items that cannot be cut apart are written anew.
        return tab with { Text = new FormatRequest().Run(item.Source), Codec = "mrs-simple" };
    }

    private static JsonElement Json(BatchRow row)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text)) row.WriteTo(json);
        return JsonElement.Parse(text.WrittenSpan);
    }

    private static string[] PredicatesOf(CorpusItem item)
    {
        try
        {
            var predications = item.Source.ReadMrs()?.Predications ?? [];
            return [.. predications.Select(predication => predication.Predicate).Distinct()];
        }
        catch (UtoolException)
        {
            // Its row has the error.
            return [];
        }
    }
}
