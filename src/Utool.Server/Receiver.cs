using System.Diagnostics;
using System.Net.Sockets;

namespace Utool.Server;

/// <summary>Reads one request as it arrives, within the limits on its size and on the client's time.</summary>
/// <param name="socket">The client.</param>
/// <param name="options">The limits.</param>
/// <param name="claim">On the memory for large requests.</param>
internal sealed class Receiver(Socket socket, ServerOptions options, Turns.Claim claim)
{
    private const int SmallRequest = 256 << 10;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    public static UtoolException TooSlow() =>
        new(ErrorCodes.IdleLimit, "the client is too slow for so large a request while others wait for its memory");

    /// <exception cref="OperationCanceledException">The server is stopping.</exception>
    public async Task ReadAsync(RequestBuffer request, CancellationToken stopping)
    {
        using var idle = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        long start = Stopwatch.GetTimestamp();
        var framer = default(RequestFramer);
        try
        {
            for (int end = -1; end < 0;)
            {
                // A client that sends a byte now and then must not keep its place for ever.
                if (Stopwatch.GetElapsedTime(start) > options.IdleTimeout + options.Timeout) throw Incomplete();
                idle.CancelAfter(options.IdleTimeout);
                if (request.Length >= SmallRequest) await AwaitLargeAsync(request.Length, idle.Token);
                var room = request.Room();
                int read = await socket.ReceiveAsync(room, idle.Token).ConfigureAwait(false);
                end = read == 0 ? 0 : framer.Feed(room.Span[..read]);
                request.Length += end < 0 ? read : end;
                options.Limits.CheckInput(request.Length);
            }
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            throw Incomplete();
        }
    }

    private UtoolException Incomplete()
    {
        string limit = $"the idle time limit of {options.IdleTimeout.TotalSeconds} s (--idle-timeout)";
        return new(ErrorCodes.IdleLimit, $"the request was not complete after {limit}");
    }

    /// <summary>Waits for more bytes, if it can without a turn, and then for a turn to keep them.</summary>
    private async Task AwaitLargeAsync(int length, CancellationToken token)
    {
        // This may run on the thread that serves all sockets, and a fast sender must not keep it.
        await Task.Yield();
        Task arrival = socket.ReceiveAsync(Memory<byte>.Empty, token).AsTask();
        if (!arrival.IsCompleted) claim.MayStay(TimeSpan.Zero);
        while (claim.HasTurn && !arrival.IsCompleted)
        {
            long before = Stopwatch.GetTimestamp();
            await arrival.WaitAsync(PollInterval, token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!claim.MayStay(Stopwatch.GetElapsedTime(before))) throw TooSlow();
        }
        await arrival.ConfigureAwait(false);
        await claim.GrowAsync(length, token).ConfigureAwait(false);
    }
}
