using Utool.Server;

namespace Utool.Workbench;

/// <summary>
/// The workbench of a running XML server: started by a <c>display</c> request, and again after it has ended.
/// </summary>
/// <param name="options">Gives the options each time that a workbench is started.</param>
public sealed class OnDemandWorkbench(Func<WorkbenchOptions> options) : IDisposable
{
    private readonly Lock gate = new();
    private WorkbenchHost? host;

    /// <inheritdoc cref="WorkbenchHost.Display"/>
    public void Display(DisplayRequest? request)
    {
        lock (gate)
        {
            if (host is { Ended.IsCompleted: true }) Dispose();
            if (host is null) _ = CloseWhenEndedAsync(host = new(options() with { BelongsToServer = true }));
            host.Display(request);
        }
    }

    /// <summary>Ends the workbench, if one runs.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            host?.Dispose();
            host = null;
        }
    }

    private async Task CloseWhenEndedAsync(WorkbenchHost started)
    {
        await started.Ended;
        lock (gate)
        {
            if (host == started) Dispose();
        }
    }
}
