namespace Utool.Cli.Pipe;

/// <summary>The readings of a <c>list</c> request.</summary>
internal sealed class ReadingCursor : ICursor
{
    /// <summary>The listing has one token for life, and each part's time limit is passed on to it.</summary>
    private readonly CancellationTokenSource stop = new();
    private readonly IEnumerator<Reading> readings;
    private readonly WriteOptions output;
    private readonly Handles? blocks;

    /// <param name="all">The readings to choose from.</param>
    /// <param name="selection">Which of them to list.</param>
    /// <param name="output">How to write them.</param>
    /// <param name="blocks">Where to keep each part's readings, if the client wants to convert them later.</param>
    public ReadingCursor(Readings all, Selection selection, WriteOptions output, Handles? blocks)
    {
        readings = all.Choose(selection, stop.Token).GetEnumerator();
        this.output = output;
        this.blocks = blocks;
    }

    /// <summary>By default a formula, or the edges of a reading that is no tree.</summary>
    public static string TextOf(Reading reading, WriteOptions output, CancellationToken token) =>
        output is { Codec: null, CodecOptions: null }
            ? reading.ToString()
            : reading.Encode(output with { Codec = output.Codec ?? "formula" }, token);

    public bool WritePart(Reply reply, int size, CancellationToken token)
    {
        List<Reading> part = [];
        bool hasMore = true;
        using (token.Register(stop.Cancel))
        {
            reply.Json.WriteStartArray("readings");
            while (part.Count < size && !reply.IsFull && (hasMore = readings.MoveNext()))
            {
                part.Add(readings.Current);
                reply.Json.WriteStringValue(TextOf(readings.Current, output, token));
            }
            reply.Json.WriteEndArray();
        }
        // If the time ran out at the last moment, the next part would get the blame.
        stop.Token.ThrowIfCancellationRequested();
        if (blocks is not null) reply.Json.WriteNumber("block", blocks.Add(part));
        return hasMore;
    }

    public void Dispose()
    {
        readings.Dispose();
        stop.Dispose();
    }
}
