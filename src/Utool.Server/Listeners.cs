using System.Net;
using System.Net.Sockets;

namespace Utool.Server;

/// <summary>Opens the server's port on each address of its host.</summary>
internal static class Listeners
{
    private const int Backlog = 4096;

    /// <exception cref="UtoolException">The first address cannot be listened on, or the port is in use.</exception>
    public static List<Socket> Open(ServerOptions options)
    {
        var listeners = new List<Socket>();
        try
        {
            foreach (var address in AddressesOf(options.Host)) Add(listeners, address, options.Port);
            return listeners.Count > 0 ? listeners : throw new SocketException((int)SocketError.HostNotFound);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            listeners.ForEach(listener => listener.Dispose());
            string place = $"port {options.Port} of {options.Host ?? "the loopback address"}";
            throw new UtoolException(ErrorCodes.NetworkIO, $"cannot listen on {place}: {error.Message}");
        }
    }

    private static IPAddress[] AddressesOf(string? host)
    {
        if (host is null) return [IPAddress.Loopback, IPAddress.IPv6Loopback];
        return IPAddress.TryParse(host, out var given) ? [given] : Dns.GetHostAddresses(host);
    }

    private static void Add(List<Socket> listeners, IPAddress address, int wantedPort)
    {
        int port = listeners.Count == 0 ? wantedPort : ((IPEndPoint)listeners[0].LocalEndPoint!).Port;
        Socket? listener = null;
        try
        {
            listener = new(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            listener.Bind(new IPEndPoint(address, port));
            listener.Listen(Backlog);
            listeners.Add(listener);
        }
        catch (SocketException error)
        {
            listener?.Dispose();
            // Any other failure of a further address is no fault: many machines have no IPv6.
            bool isTaken = error.SocketErrorCode == SocketError.AddressAlreadyInUse && wantedPort != 0;
            if (listeners.Count == 0 || isTaken) throw;
        }
    }
}
