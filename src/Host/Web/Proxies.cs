using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace Unpopular.Host.Web;

/// <summary>
/// Anyone can send <c>X-Forwarded-For</c>, so it counts only from the addresses in the setting. By default not even
/// loopback is trusted.
/// </summary>
internal static class Proxies
{
    private const int BitsPerByte = 8;

    public static void AddProxies(this IServiceCollection services, IConfiguration configuration)
    {
        var trusted = configuration.Setting(
            "Unpopular:Proxies",
            ParseNetworks,
            expected: "addresses or networks between commas, such as 127.0.0.1,10.0.0.0/8"
        );
        services.PostConfigure<ForwardedHeadersOptions>(forwarded => TrustOnly(trusted ?? [], forwarded));
    }

    private static void TrustOnly(List<IPNetwork> trusted, ForwardedHeadersOptions forwarded)
    {
        var addressAndScheme = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
        forwarded.ForwardedHeaders = trusted.Count > 0 ? addressAndScheme : ForwardedHeaders.None;
        forwarded.ForwardLimit = null;

        forwarded.KnownProxies.Clear();
        forwarded.KnownIPNetworks.Clear();
        foreach (var network in trusted)
            forwarded.KnownIPNetworks.Add(network);
    }

    private static List<IPNetwork>? ParseNetworks(string text)
    {
        var networks = new List<IPNetwork>();
        foreach (var part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (IPAddress.TryParse(part, out var address))
                networks.Add(NetworkOfOne(address));
            else if (IPNetwork.TryParse(part, out var network))
                networks.Add(network);
            else
                return null;
        }

        return networks;
    }

    private static IPNetwork NetworkOfOne(IPAddress address) =>
        new(address, prefixLength: address.GetAddressBytes().Length * BitsPerByte);
}
