using System.Diagnostics;
using System.Net.Sockets;
using System.Text;
using System.Text.Unicode;
using Utool.Text;

namespace Utool.Server;

/// <summary>
/// Writes one reply in the spelling that clients match as text, and in the encoding of the request. Sending
/// blocks while the client does not read, and that holds back the solver.
/// </summary>
internal sealed class Reply(Socket socket, ServerOptions options)
{
    private readonly Lock starting = new();
    private Encoding encoding = Encoding.ASCII;
    private bool sentFirstByte, started, broken;
    private long sendingSince, sendingTicks;

    /// <summary>The next bytes, in UTF-8.</summary>
    public TextBuffer Text { get; } = new();

    public TimeSpan TimeSpentSending =>
        Stopwatch.GetElapsedTime(0, Volatile.Read(ref sendingTicks))
        + (Volatile.Read(ref sendingSince) is > 0 and var since ? Stopwatch.GetElapsedTime(since) : default);

    /// <summary>
    /// Reads the request, and takes its encoding. ASCII does not say which one the client uses, so it is answered in
    /// ASCII.
    /// </summary>
    public string Decode(ReadOnlySpan<byte> request)
    {
        encoding = SourceText.DeclaredEncoding(request)
            ?? (
                !Utf8.IsValid(request) ? Encoding.Latin1
                : Ascii.IsValid(request) && !request.StartsWith("<?xml"u8) ? Encoding.ASCII
                : Encoding.UTF8);
        string text = encoding.GetString(request).TrimStart('\uFEFF');
        options.Log?.Invoke($"Request from {socket.RemoteEndPoint}: {text}");
        return text;
    }

    public Reply Open(string element)
    {
        Text.Append("<"u8).Append(element);
        return this;
    }

    /// <summary>Adds an attribute, unless its value is null.</summary>
    public Reply With(string name, string? value)
    {
        if (value is not null)
            Text.Append(" "u8).Append(name).Append("='"u8).AppendXml(Encoding.UTF8.GetBytes(value)).Append("'"u8);
        return this;
    }

    public Reply With(string name, bool value) => With(name, value ? "true" : "false");

    public Reply With(string name, long? value) => With(name, value?.ToString());

    public Reply With(string name, TimeSpan time) => With(name, (long)time.TotalMilliseconds);

    /// <summary>Ends an element that has no content.</summary>
    public Reply Close()
    {
        Text.Append(" />\n"u8);
        return this;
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

    /// <summary>Sends <see cref="Text"/>, which must end with a whole line.</summary>
    public void Send(bool isLast)
    {
        options.Log?.Invoke($"Reply to {socket.RemoteEndPoint}: {Text.ToString().TrimEnd()}");
        var bytes = encoding == Encoding.UTF8 || Ascii.IsValid(Text.Utf8) ? Text.Utf8 : Transcode(Text.ToString());
        if (!started)
        {
            lock (starting) started = true;
            // Without a declaration, XML is UTF-8.
            bool needsDeclaration =
                encoding != Encoding.UTF8 && encoding != Encoding.ASCII && !(isLast && Ascii.IsValid(bytes));
            if (needsDeclaration)
                bytes = (byte[])
                    [.. Encoding.ASCII.GetBytes($"<?xml version='1.0' encoding='{encoding.WebName}'?>\n"), .. bytes];
            if (sentFirstByte) bytes = bytes[1..];
            if (bytes.Length > 4096 || !isLast)
                socket.SendTimeout = (int)Math.Clamp(options.IdleTimeout.TotalMilliseconds, 1, int.MaxValue);
        }

        Volatile.Write(ref sendingSince, Stopwatch.GetTimestamp());
        broken = true;
        while (!bytes.IsEmpty) bytes = bytes[socket.Send(bytes)..];
        broken = false;
        Volatile.Write(
            ref sendingTicks, sendingTicks + Stopwatch.GetTimestamp() - Interlocked.Exchange(ref sendingSince, 0));
        Text.Length = 0;
        if (isLast) socket.Shutdown(SocketShutdown.Send);
    }

    /// <summary>
    /// Answers with an error. If solutions have gone out already, it becomes the last child of their result.
    /// </summary>
    public void Fail(UtoolException error)
    {
        if (broken) return;
        Text.Length = 0;
        Open("error")
            .With("code", error.Code)
            .With("explanation", error.Message)
            .Close()
            .Text.Append(started ? "</result>\n" : "");
        try
        {
            Send(isLast: true);
        }
        catch (Exception lost) when (lost is SocketException or ObjectDisposedException)
        {
            options.Log?.Invoke($"Connection lost: {lost.Message}");
        }
    }

    /// <summary>
    /// All text that is not ASCII stands in attribute values, where a character reference can take its place.
    /// </summary>
    private byte[] Transcode(string text)
    {
        var safe = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            string character = rune.ToString();
            safe.Append(
                rune.IsAscii || encoding.GetString(encoding.GetBytes(character)) == character
                    ? character
                    : $"&#{rune.Value};");
        }
        return encoding.GetBytes(safe.ToString());
    }
}
