using System.Net;
using System.Net.Sockets;

namespace Utool.Server;

/// <summary>A running server for the XML protocol. It answers each client on a thread of its own.</summary>
public sealed class UtoolServer : IDisposable
{
    private readonly List<Socket> listeners;
    private readonly CancellationTokenSource stopping = new(), aborting = new();
    private readonly TaskCompletionSource drained = new(TaskCreationOptions.RunContinuationsAsynchronously);

    // One more than the connections until the server stops, so that it comes to 0 only then.
    private int open = 1;
    private int served;
    private int stopped;

    private UtoolServer(ServerOptions options, List<Socket> listeners)
    {
        Options = options;
        this.listeners = listeners;
        Port = ((IPEndPoint)listeners[0].LocalEndPoint!).Port;
        Protocol = new(options);
        LargeRequests = new(4, Times(2, options.Limits.MaxInputBytes), patience: TimeSpan.FromSeconds(2));
        int charts = Math.Max(2, Environment.ProcessorCount);
        // A chart that has to go can be built again, so others need little patience.
        LargeCharts = new(charts, Times(charts, options.Limits.MaxMemoryBytes), TimeSpan.FromMilliseconds(20));
    }

    /// <summary>The port that it listens on.</summary>
    public int Port { get; }

    internal ServerOptions Options { get; }

    internal Protocol Protocol { get; }

    internal SolverThreads Solvers { get; } = new();

    internal Turns LargeRequests { get; }

    internal Turns LargeCharts { get; }

    /// <summary>No further request is read.</summary>
    internal CancellationToken Stopping => stopping.Token;

    /// <summary>Running replies are cut short.</summary>
    internal CancellationToken Aborting => aborting.Token;

    /// <summary>Opens the port, and returns.</summary>
    /// <exception cref="UtoolException">The address cannot be listened on.</exception>
    public static UtoolServer Start(ServerOptions options)
    {
        var server = new UtoolServer(options, Listeners.Open(options));
        foreach (var listener in server.listeners) _ = server.AcceptAsync(listener);
        options.Log?.Invoke(
            $"Listening on {string.Join(" and ", server.listeners.Select(listener => listener.LocalEndPoint))}");
        return server;
    }

    /// <summary>Stops accepting at once, and gives running replies this long to finish.</summary>
    public async Task StopAsync(TimeSpan grace)
    {
        StopListening();
        await drained.Task.WaitAsync(grace).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await aborting.CancelAsync();
        await drained.Task.WaitAsync(TimeSpan.FromSeconds(1)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Stops accepting, and cuts running replies short.</summary>
    public void Dispose()
    {
        // The token sources stay usable, since connections may still be ending.
        StopListening();
        aborting.Cancel();
    }

    private static long Times(int count, long bytes) => long.CreateSaturating((double)count * bytes);

    private void StopListening()
    {
        if (Interlocked.Exchange(ref stopped, 1) == 1) return;
        stopping.Cancel();
        listeners.ForEach(listener => listener.Dispose());
        Leave();
    }

    private async Task AcceptAsync(Socket listener)
    {
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                var socket = await listener.AcceptAsync().ConfigureAwait(false);
                Interlocked.Increment(ref open);
                _ = ServeAsync(socket);
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // Out of file descriptors, or a client that was gone before its turn.
                await Task.Delay(10, Stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task ServeAsync(Socket socket)
    {
        using var connection = new Connection(this, socket);
        try
        {
            bool admitted = Interlocked.Increment(ref served) <= Options.MaxConnections;
            if (!admitted) Interlocked.Decrement(ref served);
            try
            {
                await connection.AnswerAsync(admitted).ConfigureAwait(false);
            }
            finally
            {
                if (admitted) Interlocked.Decrement(ref served);
            }
            // In a flood, lingering would use up the file descriptors.
            if (open < 4 * Options.MaxConnections + 64) await connection.LingerAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException or ObjectDisposedException)
        {
            Options.Log?.Invoke($"Connection lost: {error.Message}");
        }
        finally
        {
            Leave();
        }
    }

    private void Leave()
    {
        if (Interlocked.Decrement(ref open) == 0) drained.TrySetResult();
    }
}
