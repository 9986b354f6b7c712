using Utool.Cli.Options;
using Utool.Cli.Terminal;
using Utool.Server;
using Utool.Text;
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
        using var log = arguments["logging"] is { Length: > 0 } path ? OpenLog(path) : null;
        var logTarget = log is null ? streams : streams with { Errors = Stream.Synchronized(log) };
        var defaults = new ServerOptions();
        var options = new ServerOptions
        {
            Port = arguments.Number("port", 0, ushort.MaxValue) ?? defaults.Port,
            Host = arguments["host"],
            Codecs = codecs,
            Limits = arguments.Limits(defaults.Limits),
            Timeout = arguments.Seconds("timeout") ?? defaults.Timeout,
            IdleTimeout = arguments.Seconds("idle-timeout") ?? defaults.IdleTimeout,
            MaxConnections = arguments.Number("max-connections", 1, 1 << 20) ?? defaults.MaxConnections,
            Log = arguments.Has("logging")
                ? line => logTarget.ReportLine($"{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ss.fffZ} {line}")
                : null,
        };

        using var stop = new StopSignal();
        using var workbench = new OnDemandWorkbench(() => DisplayCommand.Options(run, options));
        using var server = UtoolServer.Start(options with { Display = workbench.Display });
        // The page shows the port, which with --port 0 is known only now.
        options = options with { Port = server.Port };
        // Clients wait for the last line of this, so the port is open before it.
        if (arguments.Has("warmup")) WarmUp.Run(streams.ReportLine);
        stop.Received.Wait();
        server.StopAsync(Grace).Wait();
        return 0;
    }

    private static FileStream OpenLog(string path)
    {
        try
        {
            return new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (InputFile.IsFileError(error))
        {
            throw new UtoolException(ErrorCodes.FileIO, $"cannot write the log {path}: {error.Message}");
        }
    }
}
