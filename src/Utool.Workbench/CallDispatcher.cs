using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Utool.Workbench;

/// <summary>Answers the page's calls. Dropping the connection cancels the work.</summary>
internal sealed class CallDispatcher
{
    private readonly CodecRegistry codecs;
    private readonly TabStore tabs;
    private readonly BrowserConnections browsers;
    private readonly ServerSwitch server;
    private readonly Importer importer;
    private readonly TabSolver solver;
    private readonly Views views;
    private readonly Exporter exporter;

    public CallDispatcher(ReadOptions options, TabStore tabs, BrowserConnections browsers, ServerSwitch server)
    {
        codecs = options.Codecs;
        this.tabs = tabs;
        this.browsers = browsers;
        this.server = server;
        importer = new(options);
        solver = new(options);
        views = new(solver);
        exporter = new(solver, codecs);
    }

    public async Task AnswerAsync(HttpContext context, string name)
    {
        var response = context.Response;
        var token = context.RequestAborted;
        object? result;
        try
        {
            var call = await JsonSerializer.DeserializeAsync(context.Request.Body, Messages.Default.Call, token);
            object? Work() => Answer(name, call ?? new(), response, token);
            // On a thread of its own, so that long work leaves the pool free to notice that it is cancelled.
            result = await Task.Factory.StartNew(Work, token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (Exception failure) when (!token.IsCancellationRequested)
        {
            var error = failure is JsonException or BadHttpRequestException
                ? new(ErrorCodes.BadRequest, $"the request cannot be read: {failure.Message}")
                : UtoolException.From(failure);
            // A chart that is full can answer nothing more.
            if (error.Code == ErrorCodes.MemoryLimit) solver.Forget();
            if (response.HasStarted) throw;
            // Errors in the user's input are answers, which the browser should not log as faults.
            if (error.Code == ErrorCodes.BadRequest) response.StatusCode = StatusCodes.Status400BadRequest;
            var culprits = error.Findings.Select(Culprit.Of);
            result = new FailedCall(new(error.Code, error.Message, error.Line, error.Column, culprits));
        }
        if (result is null) return;
        response.ContentType = "application/json";
        var type = Messages.Default.GetTypeInfo(result.GetType())!;
        await JsonSerializer.SerializeAsync(response.Body, result, type, token);
    }

    private static CodecInfo Describe(Codec codec)
    {
        string? extension = codec.Extensions is [var usual, ..] ? usual : null;
        return new(codec.Name, extension, codec.Options, codec is OutputCodec { HoldsMany: true });
    }

    private static Upload Picked(Call call) => call.Upload is { Files.Length: > 0 } upload
        ? upload
        : throw new UtoolException(ErrorCodes.BadRequest, "no file was sent");

    /// <summary>Null if the reply has been written.</summary>
    private object? Answer(string name, Call call, HttpResponse response, CancellationToken token)
    {
        switch (name)
        {
            case "save":
                tabs.Update(call.Tab);
                return true;
            case "close":
                tabs.Close(call.Tab.Id);
                return true;
            case "server":
                server.Turn(call.On);
                return browsers.Notify();
            case "quit":
                browsers.End();
                return true;
            case "export":
                response.ContentType = "text/plain; charset=utf-8";
                exporter.Write(call, response.Body, token);
                return null;
            default:
                return Ask(name, call, token);
        }
    }

    private object Ask(string name, Call call, CancellationToken token) => name switch
    {
        "about" => About(),
        "state" => new State(tabs.All(), server.State),
        "new" => tabs.Add(call.Tab),
        "open" => tabs.Add(importer.Open(Picked(call), token)),
        "example" => tabs.Add(importer.Open(Importer.Example(call.Name), token)),
        "rules" => importer.Rules(call.Upload is null ? Importer.Example(call.Name) : Picked(call)),
        "sentences" => CorpusTable.Count(tabs.Find(call.Tab.Id), call.From, token),
        "item" => ItemOf(call),
        "sentence" => tabs.Add(ItemOf(call)),
        "graph" => views.Graph(call, token),
        "check" => JsonElement.Parse(new CheckRequest().Run(solver.SourceOf(call.Tab), token).ToJson()),
        "format" => Format(call.Tab),
        "count" => solver.Count(call.Tab, token),
        "explain" => JsonElement.Parse(solver.Solve(call.Tab, token).Explain(token).ToJson()),
        "reading" => views.Reading(call, token),
        "readings" => views.Readings(call, token),
        "chart" => ChartBrowser.Page(solver.Solve(call.Tab, token), call.Path, call.From, token),
        "exports" => exporter.Fitting(call, token),
        _ => throw new UtoolException(ErrorCodes.BadRequest, $"there is no call '{name}'"),
    };

    private About About() => new(
        UtoolInfo.Banner,
        UtoolInfo.Examples,
        Importer.ExampleTitles(),
        codecs.Inputs.Select(Describe),
        codecs.Outputs.Select(Describe));

    private Formatted Format(Tab tab) =>
        new(new FormatRequest { WritesSentence = tab.Sentence is null }.Run(solver.SourceOf(tab)));

    private Tab ItemOf(Call call) => CorpusTable.Open(tabs.Find(call.Tab.Id), call.From + call.Item);
}
