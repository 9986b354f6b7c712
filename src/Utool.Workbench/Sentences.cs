using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Utool.Operations.Corpora;
using Utool.Text;

namespace Utool.Workbench;

/// <summary>
/// The rows of a list of sentences. They are counted a stretch at a time, so that the list fills as one watches.
/// </summary>
internal static class Sentences
{
    private static readonly TimeSpan Stretch = TimeSpan.FromMilliseconds(300), PerSentence = TimeSpan.FromSeconds(5);

    public static SentenceRows Count(Tab list, int from, CancellationToken token)
    {
        var chunks = list.Corpus ?? [];
        var writer = new RowWriter(new(), null, PerSentence);
        var rows = new List<SentenceRow>();
        int next = Math.Max(0, from);
        long start = Stopwatch.GetTimestamp();
        for (; next < chunks.Count && Stopwatch.GetElapsedTime(start) < Stretch; next++)
        {
            foreach (var (item, row) in writer.Rows(chunks[next], token).Index())
            {
                // The rest of a row starts with the comma after its id.
                rows.Add(new(next, item, row.Id, JsonElement.Parse([(byte)'{', .. row.Rest.AsSpan(1)])));
            }
        }
        return new(rows, next < chunks.Count ? next : null, chunks.Count);
    }

    /// <summary>A tab with the item's own text, so that its errors can be seen and mended.</summary>
    public static Tab Open(Tab list, int index, int item, CancellationToken token)
    {
        var chunk = list.Corpus?.ElementAtOrDefault(index) ?? throw NoSuchSentence();
        var format = chunk.Format ?? throw chunk.Error!;
        var tab = new Tab
        {
            Name = chunk.Sentence ?? $"{list.Name} {chunk.Id ?? $"{index + 1}"}",
            Sentence = chunk.Sentence,
            Options = format.Options.CodecOptions
        };
        var items = chunk.Items().ToArray();
        if (items.Length == 1)
        {
            var text = SourceText.Repair(chunk.Text, format.Legacy);
            return tab with { Text = Encoding.UTF8.GetString(text.Span), Codec = format.Codec.Name };
        }
        // Items that cannot be cut apart are written anew.
        var read = items.ElementAtOrDefault(item) ?? throw NoSuchSentence();
        return tab with { Text = read(token).Convert("mrs-simple", null, token), Codec = "mrs-simple" };
    }

    private static UtoolException NoSuchSentence() => new(ErrorCodes.BadRequest, "there is no such sentence");
}
