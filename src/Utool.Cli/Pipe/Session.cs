using System.Text.Json;

namespace Utool.Cli.Pipe;

/// <summary>Answers one client's requests, one at a time.</summary>
internal sealed class Session
{
    private static readonly string[] CommonKeys = ["op", "id", "timeout", "free"];

    private readonly Handles handles = new();
    private readonly Answers answers;
    private readonly Dictionary<string, Operation> operations;

    public Session(CodecRegistry codecs)
    {
        answers = new(new(codecs, handles), handles);
        string[] usr = RequestOptions.UsrKeys;
        string[] readings = RequestOptions.ReadingsKeys;
        string[] output = RequestOptions.OutputKeys;
        string[] listing = [.. RequestOptions.SelectionKeys, .. output, "size"];
        string[] corpus = ["paths", "texts", .. RequestOptions.ReadKeys, .. RequestOptions.ReduceKeys];
        operations = new()
        {
            ["solve"] = new(answers.Solve, readings),
            ["count"] = new(answers.Count, readings),
            ["solvable"] = new(answers.Solvable, readings),
            ["list"] = new(answers.List, [.. readings, .. listing, "keep"]),
            ["next"] = new(answers.Next, ["handle", "size"]),
            ["convert"] = new(answers.Convert, [.. usr, .. output, "handle", "index"]),
            ["explain"] = new(answers.Explain, readings),
            ["check"] = new(answers.Check, usr),
            ["batch"] = new(answers.Batch, [.. corpus, .. listing, "check", "jobs"]),
            ["hello"] = new(answers.Hello, ["attached"]),
        };
    }

    /// <inheritdoc cref="Answers.Attached"/>
    public Task Attached => answers.Attached;

    /// <summary>Writes the reply to a line, or to one that was too long. Any failure becomes an error reply.</summary>
    public void Answer(byte[]? line, Reply reply)
    {
        JsonElement? id = null;
        TimeSpan? timeout = null;
        try
        {
            if (line is null) throw new UtoolException(ErrorCodes.InputLimit, "the line is too long");
            var request = Request.Parse(line);
            id = request["id"];
            foreach (long handle in request.Handles("free")) handles.Free(handle);
            var operation = OperationOf(request);
            timeout = request.Seconds("timeout");
            using var timer = new CancellationTokenSource(timeout ?? Timeout.InfiniteTimeSpan);
            reply.Start(id);
            operation.Run(request, reply, timer.Token);
        }
        catch (Exception failure)
        {
            reply.Start(id);
            reply.WriteError(UtoolException.From(failure, timeout));
        }
    }

    private Operation OperationOf(Request request)
    {
        string? name = request.Text("op");
        if (name is null || !operations.TryGetValue(name, out var operation))
        {
            string names = string.Join(", ", operations.Keys);
            throw new UtoolException(ErrorCodes.UnknownCommand, $"op must be one of {names}");
        }
        foreach (string key in request.Keys)
        {
            if (CommonKeys.Contains(key) || operation.Keys.Contains(key)) continue;
            string keys = string.Join(", ", operation.Keys);
            throw new UtoolException(ErrorCodes.BadOption, $"{name} has no key '{key}'; it has {keys}");
        }
        return operation;
    }

    private sealed record Operation(Action<Request, Reply, CancellationToken> Run, string[] Keys);
}
