using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace Unpopular.Host.Web;

internal static class Proxies
{
    /// <summary>Anyone can send <c>X-Forwarded-For</c>, so it counts only from the addresses in the setting, and not even from loopback by default.</summary>
    public static void AddProxies(this IServiceCollection services, IConfiguration configuration)
    {
        var trusted = configuration.Setting(
            "Unpopular:Proxies",
            Parse,
            "addresses or networks between commas, such as 127.0.0.1,10.0.0.0/8"
        ) ?? [];
        services.PostConfigure<ForwardedHeadersOptions>(forwarded =>
        {
            forwarded.ForwardedHeaders =
                trusted.Count == 0
                    ? ForwardedHeaders.None
                    : ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
            forwarded.ForwardLimit = null;
            forwarded.KnownProxies.Clear();
            forwarded.KnownIPNetworks.Clear();
            foreach (var network in trusted)
                forwarded.KnownIPNetworks.Add(network);
        });
    }

    private static List<IPNetwork>? Parse(string text)
    {
        var networks = new List<IPNetwork>();
        foreach (var part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (IPAddress.TryParse(part, out var address))
                networks.Add(new(address, address.GetAddressBytes().Length * 8));
            else if (IPNetwork.TryParse(part, out var network))
                networks.Add(network);
            else
                return null;
        }

        return networks;
    }
}
