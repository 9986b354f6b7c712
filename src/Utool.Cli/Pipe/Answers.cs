namespace Utool.Cli.Pipe;

/// <summary>A method for each <c>op</c>, which calls the library and writes the keys of the reply.</summary>
internal sealed class Answers(RequestOptions options, Handles handles)
{
    private const int DefaultSize = 1000;
    private const int MostJobs = 1024;

    private readonly TaskCompletionSource attached = new();

    /// <summary>Completes when the client asks that the end of its input cut a request short.</summary>
    public Task Attached => attached.Task;

    public void Hello(Request request, Reply reply, CancellationToken token)
    {
        if (request.Flag("attached")) attached.TrySetResult();
        reply.Json.WriteString("version", UtoolInfo.Version);
        reply.Json.WriteNumber("handles", handles.Count);
    }

    public void Solve(Request request, Reply reply, CancellationToken token)
    {
        var query = options.Query(request);
        var readings = query.Reduce(options.Readings(request, token));
        string[] warnings = [.. readings.Usr.Warnings, .. query.Notes(readings.Usr)];
        reply.Json.WriteNumber("handle", handles.Add(readings));
        reply.WriteStrings("warnings", warnings);
    }

    public void Count(Request request, Reply reply, CancellationToken token)
    {
        var result = new CountRequest { Query = options.Query(request) }.Run(options.Source(request, token), token);
        reply.Json.WriteString("count", result.Count.ToString());
        if (result.Hint is not null) reply.Json.WriteString("hint", result.Hint);
    }

    public void Solvable(Request request, Reply reply, CancellationToken token)
    {
        var result = new SolvableRequest { Query = options.Query(request) }.Run(options.Source(request, token), token);
        reply.Json.WriteBoolean("solvable", result.IsSolvable);
        if (result.Hint is not null) reply.Json.WriteString("hint", result.Hint);
    }

    public void Explain(Request request, Reply reply, CancellationToken token)
    {
        var result = new ExplainRequest { Query = options.Query(request) }.Run(options.Source(request, token), token);
        reply.Json.WritePropertyName("explanation");
        reply.Json.WriteRawValue(result.ToJson());
        reply.Json.WriteString("text", result.ToString());
    }

    public void Check(Request request, Reply reply, CancellationToken token)
    {
        var diagnosis = new CheckRequest().Run(options.Input(request), token);
        reply.Json.WriteStartArray("findings");
        foreach (var finding in diagnosis.Findings) finding.WriteTo(reply.Json);
        reply.Json.WriteEndArray();
    }

    public void Convert(Request request, Reply reply, CancellationToken token)
    {
        var output = RequestOptions.Output(request);
        if (request.Number<int>("index", 0) is { } index)
        {
            var block = handles.Get<List<Reading>>(RequestOptions.Handle(request), "a block");
            if (index >= block.Count) throw Request.Error($"this block has only {block.Count} readings");
            reply.Json.WriteString("text", ReadingCursor.TextOf(block[index], output, token));
        }
        else
        {
            var result = new ConvertRequest { Output = output }.Run(options.Source(request, token), token);
            reply.Json.WriteString("text", result.Text.Utf8);
        }
    }

    public void List(Request request, Reply reply, CancellationToken token)
    {
        int size = SizeOf(request);
        var query = options.Query(request);
        var readings = query.Reduce(options.Readings(request, token));
        var blocks = request.Flag("keep") ? handles : null;
        var output = RequestOptions.Output(request);
        WritePart(new ReadingCursor(readings, query.Selection, output, blocks), size, reply, token);
    }

    public void Batch(Request request, Reply reply, CancellationToken token)
    {
        int size = SizeOf(request);
        var batch = new BatchRequest
        {
            Query = options.Query(request),
            Output = RequestOptions.Output(request),
            Checks = request.Flag("check"),
            Timeout = request.Seconds("timeout"),
            Jobs = request.Number<int>("jobs", 1) is { } jobs ? Math.Min(jobs, MostJobs) : null,
        };
        WritePart(new RowCursor(batch, options.Corpus(request)), size, reply, token);
    }

    public void Next(Request request, Reply reply, CancellationToken token)
    {
        int size = SizeOf(request);
        WritePart(handles.Take<ICursor>(RequestOptions.Handle(request), "the rest of a list"), size, reply, token);
    }

    private static int SizeOf(Request request) => request.Number<int>("size", 1) ?? DefaultSize;

    /// <summary>The cursor gets a new handle if it has more, and ends otherwise, also after an error.</summary>
    private void WritePart(ICursor cursor, int size, Reply reply, CancellationToken token)
    {
        bool hasMore = false;
        try
        {
            hasMore = cursor.WritePart(reply, size, token);
        }
        finally
        {
            if (!hasMore) cursor.Dispose();
        }
        if (hasMore) reply.Json.WriteNumber("rest", handles.Add(cursor));
    }
}
