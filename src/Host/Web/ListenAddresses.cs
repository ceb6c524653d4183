using System.Net;
using System.Net.Sockets;

namespace Unpopular.Host.Web;

internal static class ListenAddresses
{
    /// <summary>
    /// Gives the addresses to listen on. Each is tried before the database is started, so that a wrong one costs one
    /// line and no wait.
    /// </summary>
    public static string[] Check(IConfiguration configuration)
    {
        var setting = configuration.Setting(WebHostDefaults.ServerUrlsKey) ?? PublicAddress.Default;
        var urls = setting.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var hasCertificate = configuration.GetSection("Kestrel:Certificates:Default").Exists();

        foreach (var url in urls)
            CheckOne(url, hasCertificate);

        return urls;
    }

    private static void CheckOne(string url, bool hasCertificate)
    {
        var address = Parse(url);
        if (address is null || !IsUsable(address))
            throw new OperatorException($"--urls must be an address such as {PublicAddress.Default}, not \"{url}\".");

        if (address.Scheme == Uri.UriSchemeHttps && !hasCertificate)
        {
            throw new OperatorException(
                $"Cannot listen on {url}: "
                    + "HTTPS needs a proxy in front, or the setting Kestrel__Certificates__Default__Path."
            );
        }

        if (!address.IsUnixPipe)
            TryListening(url, address);
    }

    private static BindingAddress? Parse(string url)
    {
        try
        {
            return BindingAddress.Parse(url);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool IsUsable(BindingAddress address)
    {
        if (address is not { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort })
            return false;

        // Kestrel cannot pick a free port for "localhost", which is two addresses.
        if (address is { Host: "localhost", Port: 0 })
            return false;

        // Kestrel takes any name that it does not know, a typo included, to mean every interface.
        return address.IsUnixPipe || InterfaceOf(address) is not null;
    }

    private static IPAddress? InterfaceOf(BindingAddress address) =>
        address.Host switch
        {
            "localhost" => IPAddress.Loopback,
            "*" or "+" => IPAddress.Any,
            _ => IPAddress.TryParse(address.Host, out var parsed) ? parsed : null,
        };

    private static void TryListening(string url, BindingAddress address)
    {
        try
        {
            using var listener = new TcpListener(InterfaceOf(address)!, address.Port);
            listener.Start();
        }
        catch (SocketException fault)
        {
            var isTaken = fault.SocketErrorCode == SocketError.AddressAlreadyInUse;
            var cause = isTaken ? $"port {address.Port} is already in use" : fault.Message;
            throw new OperatorException($"Cannot listen on {url}: {cause}. Choose another with --urls.", fault);
        }
    }
}
