using System.Diagnostics;
using System.Net.Sockets;

namespace Utool.Server;

/// <summary>
/// One client: reads its request, has it answered on a solver thread, and watches the limits meanwhile.
/// </summary>
internal sealed class Connection : IDisposable
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(100), Linger = TimeSpan.FromSeconds(2);

    // All connections read what they throw away into the same bytes.
    private static readonly byte[] Discarded = new byte[64 << 10];

    private readonly UtoolServer server;
    private readonly Socket socket;
    private readonly ServerOptions options;
    private readonly Sender sender;
    private readonly Turns.Claim requestClaim, chartClaim;
    private readonly RequestBuffer request = new();
    private readonly CancellationTokenSource cancel = new();
    private Answer? answer;
    private UtoolException? interruption;

    public Connection(UtoolServer server, Socket socket)
    {
        this.server = server;
        this.socket = socket;
        options = server.Options;
        sender = new(socket, options, WhileClientIsSlow);
        requestClaim = new(server.LargeRequests);
        chartClaim = new(server.LargeCharts);
    }

    public async Task AnswerAsync(bool admitted)
    {
        try
        {
            if (!admitted) throw TooMany();
            await new Receiver(socket, options, requestClaim).ReadAsync(request, server.Stopping).ConfigureAwait(false);
            await WatchAsync(server.Solvers.Run(Respond)).ConfigureAwait(false);
        }
        catch (Exception failure) when (failure is UtoolException or OperationCanceledException)
        {
            // So short a reply fits the socket's buffer, and does not block.
            sender.Fail(failure as UtoolException ?? ShuttingDown());
        }
        finally
        {
            Release();
        }
    }

    /// <summary>Closing with bytes unread would reset the connection, and the client could lose the reply.</summary>
    public async Task LingerAsync()
    {
        using var patience = new CancellationTokenSource(
            server.Stopping.IsCancellationRequested ? WatchInterval : Linger);
        await DrainAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose()
    {
        socket.Dispose();
        cancel.Dispose();
    }

    private async Task DrainAsync(CancellationToken token)
    {
        while (await socket.ReceiveAsync(Discarded, token).ConfigureAwait(false) > 0) await Task.Yield();
    }

    private static UtoolException ShuttingDown() => new(ErrorCodes.NetworkIO, "the server is shutting down");

    private UtoolException TooMany() => new(
        ErrorCodes.ConnectionLimit,
        $"the server is at its limit of {options.MaxConnections} connections (--max-connections)");

    private void Respond()
    {
        try
        {
            var reply = new Reply();
            answer = new(server.Protocol, ParseRequest(), reply, cancel.Token);
            answer.Write();
            answer.Solutions?.Send(reply, sender);
            Release();
            sender.Send(reply, isLast: true);
        }
        catch (Exception failure)
        {
            var cause = interruption ?? failure;
            var error = answer?.Refusal(cause) ?? UtoolException.From(cause);
            Release();
            sender.Fail(error);
        }
    }

    private Request ParseRequest()
    {
        var bytes = request.Contents().Span;
        sender.Encoding = ClientEncoding.Of(bytes);
        string text = sender.Encoding.Decode(bytes);
        request.Dispose();
        options.Log?.Invoke($"Request from {socket.RemoteEndPoint}: {text}");
        var limits = options.Limits with { OnLargeChart = chartClaim.Grow };
        return new(Element.ParseRoot(text), options.Codecs, limits);
    }

    /// <summary>Waiting for a client must hold nothing that others need.</summary>
    private void WhileClientIsSlow(TimeSpan waited)
    {
        if (!requestClaim.MayStay(waited)) throw Receiver.TooSlow();
        if (chartClaim.MayStay(waited)) return;
        answer?.Solutions?.ForgetChart();
        chartClaim.Release();
    }

    private void Release()
    {
        answer = null;
        request.Dispose();
        requestClaim.Release();
        chartClaim.Release();
    }

    private async Task WatchAsync(Task work)
    {
        long start = Stopwatch.GetTimestamp();
        var interval = options.Timeout < 2 * WatchInterval ? WatchInterval / 10 : WatchInterval;
        while (true)
        {
            await work.WaitAsync(interval).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (work.IsCompleted) return;
            interruption ??= ReasonToStop(Stopwatch.GetElapsedTime(start) - sender.TimeSpentSending);
            if (interruption is not null) await cancel.CancelAsync().ConfigureAwait(false);
        }
    }

    private UtoolException? ReasonToStop(TimeSpan solvingTime)
    {
        if (server.Aborting.IsCancellationRequested) return ShuttingDown();
        if (solvingTime >= options.Timeout)
            return UtoolException.From(new OperationCanceledException(), options.Timeout);
        return ClientIsGone() ? new(ErrorCodes.NetworkIO, "the client went away") : null;
    }

    /// <summary>
    /// A client that has closed looks like one that has only shut down its side, until something is sent to it.
    /// </summary>
    private bool ClientIsGone()
    {
        try
        {
            if ((int)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error)! != 0) return true;
            if (socket.Poll(0, SelectMode.SelectRead) && socket.Receive(Discarded) == 0) sender.SendFirstByte();
            return false;
        }
        catch (SocketException)
        {
            return true;
        }
    }
}
