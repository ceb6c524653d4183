using System.Net;
using System.Net.Sockets;

namespace Unpopular.Host.Web;

internal static class ListenAddresses
{
    /// <summary>Tries each address before the database is started, so that a wrong one costs one line and no wait.</summary>
    public static string[] Check(IConfiguration configuration)
    {
        var urls = (configuration.Setting(WebHostDefaults.ServerUrlsKey) ?? PublicAddress.Default).Split(
            ';',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        foreach (var url in urls)
        {
            var address = Parse(url)
                ?? throw new OperatorException(
                    $"--urls must be an address such as {PublicAddress.Default}, not \"{url}\"."
                );
            if (
                address.Scheme == Uri.UriSchemeHttps
                && !configuration.GetSection("Kestrel:Certificates:Default").Exists()
            )
                throw new OperatorException(
                    $"Cannot listen on {url}: HTTPS needs a proxy in front, or the setting Kestrel__Certificates__Default__Path."
                );
            if (!address.IsUnixPipe)
                TryListening(url, address);
        }

        return urls;
    }

    private static BindingAddress? Parse(string url)
    {
        try
        {
            // Kestrel takes any name that it does not know, a typo included, to mean every interface.
            return
                BindingAddress.Parse(url)
                    is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort } address
                && (address.IsUnixPipe || Interface(address) is not null)
                && address is not { Host: "localhost", Port: 0 }
                ? address
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static IPAddress? Interface(BindingAddress address) =>
        address.Host switch
        {
            "localhost" => IPAddress.Loopback,
            "*" or "+" => IPAddress.Any,
            var host => IPAddress.TryParse(host, out var parsed) ? parsed : null,
        };

    private static void TryListening(string url, BindingAddress address)
    {
        try
        {
            using var listener = new TcpListener(Interface(address)!, address.Port);
            listener.Start();
        }
        catch (SocketException e)
        {
            var cause =
                e.SocketErrorCode == SocketError.AddressAlreadyInUse
                    ? $"port {address.Port} is already in use"
                    : e.Message;
            throw new OperatorException($"Cannot listen on {url}: {cause}. Choose another with --urls.", e);
        }
    }
}
