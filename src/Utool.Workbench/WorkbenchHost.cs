using Microsoft.AspNetCore.Http;
using Utool.Server;

namespace Utool.Workbench;

/// <param name="Reading">The codecs and limits.</param>
/// <param name="Server">How the XML server is started, or how it runs already.</param>
/// <param name="Announce">Takes the address whenever a page should be opened.</param>
internal sealed record WorkbenchOptions(ReadOptions Reading, ServerOptions Server, Action<string> Announce)
{
    public static TimeSpan DefaultLinger => TimeSpan.FromSeconds(3);

    /// <summary>Whether the XML server started the workbench, which then cannot stop it.</summary>
    public bool BelongsToServer { get; init; }

    /// <summary>How long it waits for a page to come back, which tells reloading from closing.</summary>
    public TimeSpan Linger { get; init; } = DefaultLinger;
}

/// <summary>A running workbench: its web server, its tabs and the pages that show them.</summary>
internal sealed class WorkbenchHost : IDisposable
{
    private static readonly TimeSpan BrowserStart = TimeSpan.FromSeconds(10);

    private readonly WorkbenchOptions options;
    private readonly WebServer web;
    private readonly RequestGuard guard = new();
    private readonly BrowserConnections browsers;
    private readonly TabStore tabs = new();
    private readonly ServerSwitch server;
    private readonly CallDispatcher calls;
    private long nextAnnouncement;

    /// <exception cref="UtoolException">No port can be listened on.</exception>
    public WorkbenchHost(WorkbenchOptions options)
    {
        this.options = options;
        browsers = new(options.Linger);
        server = new(options.Server with { Display = Display }, options.BelongsToServer);
        calls = new(options.Reading, tabs, browsers, server);
        web = new(AnswerAsync);
        Address = $"{web.Origin}/{guard.Token}/";
    }

    public string Address { get; }

    /// <summary>Done after File/Quit, or when the last page has been closed.</summary>
    public Task Ended => browsers.Ended;

    /// <summary>Adds a tab if given a USR, and sees to it that there is a page to show it.</summary>
    public void Display(DisplayRequest? request)
    {
        if (request is var (text, codec, codecOptions, name))
        {
            tabs.Add(new() { Name = name ?? "USR", Text = text, Codec = codec, Options = codecOptions });
        }
        if (browsers.Notify()) return;
        // Requests that come in a row share the browser that is starting.
        long now = Environment.TickCount64, due = Interlocked.Read(ref nextAnnouncement);
        if (
            now >= due
            && Interlocked.CompareExchange(ref nextAnnouncement, now + (long)BrowserStart.TotalMilliseconds, due) == due
        )
        {
            options.Announce(Address);
        }
    }

    /// <summary>Adds a tab for a file of many USRs, or for the tables of a profile.</summary>
    public void AddCorpus(Upload upload) =>
        tabs.Add(new Importer(options.Reading).Open(upload, CancellationToken.None));

    public void Dispose()
    {
        browsers.End();
        server.Dispose();
        web.Dispose();
    }

    private Task AnswerAsync(HttpContext context) => (guard.Admit(context), context.Request.Method) switch
    {
        (null, _) => RequestGuard.RefuseAsync(context, StatusCodes.Status403Forbidden,
            "Open the workbench at the address that utool printed."),
        ("events", "GET") => browsers.AttendAsync(context),
        ({ } path, "GET") => EmbeddedWebApp.SendAsync(context, path),
        ({ } path, "POST") => calls.AnswerAsync(context, path),
        _ => RequestGuard.RefuseAsync(context, StatusCodes.Status405MethodNotAllowed, "The workbench takes GET and POST."),
    };
}
