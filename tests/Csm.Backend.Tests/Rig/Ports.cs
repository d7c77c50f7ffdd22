using System.Net;
using System.Net.Sockets;

namespace Csm.Backend.Tests.Rig;

internal static class Ports
{
    public static TcpListener Take()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener;
    }

    public static int Port(this TcpListener listener) => ((IPEndPoint)listener.LocalEndpoint).Port;

    public static int Free()
    {
        using var listener = Take();
        return listener.Port();
    }
}
