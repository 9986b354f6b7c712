using System.Diagnostics;
using System.Net.Sockets;
using System.Text;

namespace Utool.Server;

/// <summary>Sends one reply. Sending blocks while the client does not read, and that holds back the solver.</summary>
/// <param name="socket">The client.</param>
/// <param name="options">The log and the idle time.</param>
/// <param name="whileWaiting">Called often while the client does not read, with the time since the last call.</param>
internal sealed class Sender(Socket socket, ServerOptions options, Action<TimeSpan> whileWaiting)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    private readonly Lock starting = new();
    private bool sentFirstByte, started, broken;
    private long sendingSince, sendingTicks;

    public ClientEncoding Encoding { get; set; } = ClientEncoding.Unknown;

    /// <summary>Any thread may ask.</summary>
    public TimeSpan TimeSpentSending
    {
        get
        {
            long since = Volatile.Read(ref sendingSince);
            var current = since > 0 ? Stopwatch.GetElapsedTime(since) : TimeSpan.Zero;
            return Stopwatch.GetElapsedTime(0, Volatile.Read(ref sendingTicks)) + current;
        }
    }

    /// <summary>Every reply starts with '&lt;', so that much can go out before the answer is known.</summary>
    public void SendFirstByte()
    {
        lock (starting)
        {
            if (started || sentFirstByte) return;
            sentFirstByte = true;
            socket.Send("<"u8);
        }
    }

    /// <summary>Sends and clears the reply's text, which must end with a whole line.</summary>
    public void Send(Reply reply, bool isLast)
    {
        options.Log?.Invoke($"Reply to {socket.RemoteEndPoint}: {reply.Text.ToString().TrimEnd()}");
        var bytes = Encoding.Encode(reply.Text);
        if (!started) bytes = Start(bytes, isLast);

        long start = Stopwatch.GetTimestamp();
        Volatile.Write(ref sendingSince, start);
        broken = true;
        SendAll(bytes);
        broken = false;
        Volatile.Write(ref sendingTicks, sendingTicks + Stopwatch.GetTimestamp() - start);
        Volatile.Write(ref sendingSince, 0);

        reply.Text.Clear();
        if (isLast) socket.Shutdown(SocketShutdown.Send);
    }

    /// <summary>
    /// Answers with an error. If solutions have gone out already, it becomes the last child of their result.
    /// </summary>
    public void Fail(UtoolException error)
    {
        if (broken) return;
        var reply = new Reply();
        reply.Open("error").With("code", error.Code).With("explanation", error.Message).Close();
        if (started) reply.EndResult();
        try
        {
            Send(reply, isLast: true);
        }
        catch (Exception lost) when (lost is SocketException or ObjectDisposedException)
        {
            options.Log?.Invoke($"Connection lost: {lost.Message}");
        }
    }

    /// <summary>The first bytes of the reply: after a declaration if they need one, less what has gone ahead.</summary>
    private ReadOnlySpan<byte> Start(ReadOnlySpan<byte> bytes, bool isLast)
    {
        lock (starting) started = true;
        socket.Blocking = false;
        bool isAllAscii = isLast && Ascii.IsValid(bytes);
        if (!isAllAscii && Encoding.Declaration is { } declaration)
            bytes = (byte[])[.. System.Text.Encoding.ASCII.GetBytes(declaration), .. bytes];
        return sentFirstByte ? bytes[1..] : bytes;
    }

    private void SendAll(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int sent = socket.Send(bytes, SocketFlags.None, out var outcome);
            if (outcome == SocketError.WouldBlock) AwaitRoom();
            else if (outcome != SocketError.Success) throw new SocketException((int)outcome);
            bytes = bytes[Math.Max(0, sent)..];
        }
    }

    private void AwaitRoom()
    {
        long start = Stopwatch.GetTimestamp();
        whileWaiting(TimeSpan.Zero);
        for (bool hasRoom = false; !hasRoom;)
        {
            if (Stopwatch.GetElapsedTime(start) > options.IdleTimeout)
                throw new SocketException((int)SocketError.TimedOut);
            long before = Stopwatch.GetTimestamp();
            hasRoom = socket.Poll(PollInterval, SelectMode.SelectWrite) || socket.Poll(0, SelectMode.SelectError);
            whileWaiting(Stopwatch.GetElapsedTime(before));
        }
    }
}
