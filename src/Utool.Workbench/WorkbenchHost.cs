using Microsoft.AspNetCore.Http;
using Utool.Server;

namespace Utool.Workbench;

/// <summary>How a <see cref="WorkbenchHost"/> runs.</summary>
/// <param name="Reading">The codecs and limits.</param>
/// <param name="Server">How the XML server is started, or how it runs already.</param>
/// <param name="Announce">Takes the address whenever a page should be opened.</param>
public sealed record WorkbenchOptions(ReadOptions Reading, ServerOptions Server, Action<string> Announce)
{
    internal static TimeSpan DefaultLinger => TimeSpan.FromSeconds(3);

    /// <summary>Whether the XML server started the workbench, which then cannot stop it.</summary>
    internal bool BelongsToServer { get; init; }

    /// <summary>How long it waits for a page to come back, which tells reloading from closing.</summary>
    internal TimeSpan Linger { get; init; } = DefaultLinger;
}

/// <summary>A running workbench: its web server, its tabs and the pages that show them.</summary>
public sealed class WorkbenchHost : IDisposable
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

    /// <summary>Starts serving.</summary>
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

    /// <summary>The page's address, with its token.</summary>
    public string Address { get; }

    /// <summary>Done after File/Quit, or when the last page has been closed.</summary>
    public Task Ended => browsers.Ended;

    /// <summary>Adds a tab if given a USR, and sees to it that there is a page to show it.</summary>
    public void Display(DisplayRequest? request)
    {
        if (request is not null) tabs.Add(TabFor(request));
        if (browsers.Notify()) return;
        // Requests that come in a row share the browser that is starting.
        long now = Environment.TickCount64, due = Interlocked.Read(ref nextAnnouncement);
        long next = now + (long)BrowserStart.TotalMilliseconds;
        if (now >= due && Interlocked.CompareExchange(ref nextAnnouncement, next, due) == due)
        {
            options.Announce(Address);
        }
    }

    /// <summary>Adds a tab for a file of many USRs, or for the tables of a profile.</summary>
    /// <exception cref="UtoolException">The corpus cannot be read.</exception>
    public void AddCorpus(string name, Corpus corpus, CancellationToken cancellationToken = default) =>
        tabs.Add(Importer.ListOf(name, corpus, cancellationToken));

    /// <summary>Tells the pages that it has ended, and stops serving.</summary>
    public void Dispose()
    {
        browsers.End();
        server.Dispose();
        web.Dispose();
    }

    private static Tab TabFor(DisplayRequest request) => new()
    {
        Name = request.Name ?? "USR",
        Text = request.Text,
        Codec = request.Codec,
        Options = request.CodecOptions,
        Repair = request.Repair,
        Sentence = request.Sentence,
    };

    private Task AnswerAsync(HttpContext context) => (guard.Admit(context), context.Request.Method) switch
    {
        (null, _) => RequestGuard.RefuseAsync(context, StatusCodes.Status403Forbidden,
            "Open the workbench at the address that utool printed."),
        ("events", "GET") => browsers.AttendAsync(context),
        ({ } path, "GET") => EmbeddedWebApp.SendAsync(context, path),
        ({ } path, "POST") => calls.AnswerAsync(context, path),
        _ => RequestGuard.RefuseAsync(context, StatusCodes.Status405MethodNotAllowed,
            "The workbench takes GET and POST."),
    };
}
