using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Utool.Basics;
using Utool.Text;

namespace Utool.Workbench;

/// <summary>Answers the page's calls. Dropping the connection cancels the work.</summary>
internal sealed class CallDispatcher(ReadOptions options, TabStore tabs, BrowserConnections browsers, ServerSwitch server)
{
    private readonly TabSolver solver = new(options);
    private readonly Importer importer = new(options);

    public async Task AnswerAsync(HttpContext context, string name)
    {
        var (response, token) = (context.Response, context.RequestAborted);
        object? result;
        try
        {
            var call = await JsonSerializer.DeserializeAsync(context.Request.Body, Messages.Default.Call, token)
                ?? new();
            // On a thread of its own, so that long work leaves the pool free to notice that it is cancelled.
            result = await Task.Factory.StartNew(() => Answer(name, call, response, token),
                token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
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
            result = new FailedCall(new(error.Code, error.Message, error.Line, error.Column, error.Findings));
        }
        if (result is null) return;
        response.ContentType = "application/json";
        await JsonSerializer.SerializeAsync(response.Body, result,
            Messages.Default.GetTypeInfo(result.GetType())!, token);
    }

    private static CodecInfo Describe(Codec codec) =>
        new(codec.Name, codec.Extensions is [var usual, ..] ? usual : null, codec.Options,
            codec is OutputCodec { HoldsMany: true });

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
                Views.Export(solver, call, response.Body, token);
                return null;
            default:
                return Ask(name, call, token);
        }
    }

    private object Ask(string name, Call call, CancellationToken token) => name switch
    {
        "about" => new About(Product.Banner, Examples.Names, options.Codecs.Inputs.Select(Describe),
            options.Codecs.Outputs.Select(Describe)),
        "state" => new State(tabs.All(), server.State),
        "new" => tabs.Add(call.Tab),
        "open" => tabs.Add(importer.Open(Picked(call), token)),
        "example" => tabs.Add(importer.Open(Importer.Example(call.Name), token)),
        "rules" => importer.Rules(call.Upload is null ? Importer.Example(call.Name) : Picked(call)),
        "sentences" => Sentences.Count(tabs.Find(call.Tab.Id), call.From, token),
        "sentence" => tabs.Add(Sentences.Open(tabs.Find(call.Tab.Id), call.From, call.Item, token)),
        "graph" => Views.Graph(solver.Read(call.Tab, token), call, token),
        "count" => solver.Count(call.Tab, token),
        "explain" => JsonElement.Parse(solver.Solve(call.Tab, token).Explain(token).ToJson()),
        "reading" => Views.Reading(solver.Pick(call.Tab, token), call, token),
        "chart" => ChartBrowser.Entry(solver.Solve(call.Tab, token), call.Path, call.From, token),
        _ => throw new UtoolException(ErrorCodes.BadRequest, $"there is no call '{name}'"),
    };
}
