using Utool.Cli.Options;
using Utool.Cli.Terminal;
using Utool.Server;
using Utool.Workbench;

namespace Utool.Cli.Commands;

internal static class ServerCommand
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    public static int Run(Invocation run)
    {
        var (arguments, codecs, streams) = run;
        if (arguments.Operands.Count > 0)
            throw Arguments.Error($"server takes no USR, but was given '{arguments.Operands[0]}'");
        // The server's socket code never blocks, so it can skip the hop to the thread pool. This is the runtime's only
        // switch for it.
        Environment.SetEnvironmentVariable("DOTNET_SYSTEM_NET_SOCKETS_INLINE_COMPLETIONS", "1");
        using var log = arguments[Known.Logging] is { Length: > 0 } path ? OutputFile.Append(path) : null;
        var logTarget = log is null ? streams : streams with { Errors = Stream.Synchronized(log) };
        var defaults = new ServerOptions();
        var options = new ServerOptions
        {
            Port = arguments[Known.Port] ?? defaults.Port,
            Host = arguments[Known.Host],
            Codecs = codecs,
            Limits = run.Limits(defaults.Limits),
            Timeout = arguments[Known.Timeout] ?? defaults.Timeout,
            IdleTimeout = arguments[Known.IdleTimeout] ?? defaults.IdleTimeout,
            MaxConnections = arguments[Known.MaxConnections] ?? defaults.MaxConnections,
            Log = arguments.Has(Known.Logging)
                ? line => logTarget.ReportLine($"{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ss.fffZ} {line}")
                : null,
        };

        using var stop = new StopSignal();
        using var workbench = new OnDemandWorkbench(() => DisplayCommand.Options(run, options));
        using var server = UtoolServer.Start(options with { Display = workbench.Display });
        // The page shows the port, which with --port 0 is known only now.
        options = options with { Port = server.Port };
        // Clients wait for the last line of this, so the port is open before it.
        if (arguments.Has(Known.WarmUp)) WarmUp.Run(streams.ReportLine);
        stop.Received.Wait();
        server.StopAsync(Grace).Wait();
        return 0;
    }
}
