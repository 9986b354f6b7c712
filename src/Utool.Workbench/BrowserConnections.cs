using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace Utool.Workbench;

/// <summary>
/// The open pages. Each holds a stream of events, on which it hears of changes and by which its end is seen.
/// </summary>
internal sealed class BrowserConnections(TimeSpan linger)
{
    private readonly Lock gate = new();
    private readonly List<Channel<string>> open = [];
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long visits;

    public Task Ended => ended.Task;

    /// <summary>Tells the pages to fetch the state again. False if there is none.</summary>
    public bool Notify()
    {
        lock (gate)
        {
            open.ForEach(page => page.Writer.TryWrite("changed"));
            return open.Count > 0;
        }
    }

    public void End()
    {
        lock (gate)
        {
            foreach (var page in open)
            {
                page.Writer.TryWrite("ended");
                page.Writer.TryComplete();
            }
            ended.TrySetResult();
        }
    }

    public async Task AttendAsync(HttpContext context)
    {
        // Only the latest news counts.
        var page = Channel.CreateBounded<string>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });
        page.Writer.TryWrite("changed");
        lock (gate)
        {
            open.Add(page);
            visits++;
        }
        try
        {
            context.Response.ContentType = "text/event-stream";
            await foreach (string news in page.Reader.ReadAllAsync(context.RequestAborted))
            {
                await context.Response.WriteAsync($"retry: 500\ndata: {news}\n\n", context.RequestAborted);
            }
        }
        finally
        {
            _ = LeaveAsync(page);
        }
    }

    private async Task LeaveAsync(Channel<string> page)
    {
        long before;
        lock (gate)
        {
            open.Remove(page);
            if (open.Count > 0) return;
            before = visits;
        }
        await Task.Delay(linger);
        lock (gate)
        {
            if (visits == before) ended.TrySetResult();
        }
    }
}
