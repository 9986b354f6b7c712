using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Xml.Linq;
using Utool.Text;

namespace Utool.Tests;

/// <summary>Speaks to a server that a test has started on loopback.</summary>
internal static class Client
{
    public static string Request(
        string command,
        string attributes = "",
        string usr = "3",
        string codec = "chain",
        string more = ""
    ) => $"<utool cmd='{command}' {attributes}><usr codec='{codec}' string='{Escaping.Xml(usr)}'/>{more}</utool>";

    public static Socket Connect(int port, string start = "")
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
        {
            ReceiveTimeout = 60_000,
            NoDelay = true,
        };
        socket.Connect(IPAddress.Loopback, port);
        socket.Send(Encoding.UTF8.GetBytes(start));
        return socket;
    }

    public static byte[] ReadAll(Socket socket)
    {
        using var reply = new MemoryStream();
        var block = new byte[1 << 16];
        while (socket.Receive(block) is > 0 and var length) reply.Write(block, 0, length);
        return reply.ToArray();
    }

    public static byte[] Ask(int port, byte[] request, bool shutDown = false)
    {
        using var socket = Connect(port);
        socket.Send(request);
        if (shutDown) socket.Shutdown(SocketShutdown.Send);
        return ReadAll(socket);
    }

    public static XElement Ask(int port, string request) => Parse(Ask(port, Encoding.UTF8.GetBytes(request)));

    /// <summary>Fails unless the reply is well-formed in the encoding that it declares.</summary>
    public static XElement Parse(byte[] reply) => XElement.Load(new MemoryStream(reply));

    public static string? Get(this XElement element, string attribute) => element.Attribute(attribute)?.Value;
}
