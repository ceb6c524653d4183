using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Options;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Web;

internal sealed class PublicUrlCheckup(
    SiteSettings site,
    IHttpClientFactory clients,
    IOptions<ForwardedHeadersOptions> forwarded,
    IConfiguration configuration
) : ICheckup
{
    public string Name => "Public URL";

    public string Advice =>
        "Start the site, and check that Unpopular__PublicUrl, its DNS name, its certificate and the proxy lead to it.";

    // If the site has no certificate, then something in front of it must be serving the HTTPS.
    private bool IsBehindProxy => site.IsHttps && !configuration.GetSection("Kestrel:Certificates").Exists();

    private bool TrustsAProxy => forwarded.Value.ForwardedHeaders != ForwardedHeaders.None;

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        if (site.PublicUrl is not { } url)
            return "Not set, so links in mail lead to the listening address. A public site needs Unpopular__PublicUrl.";

        var answer = await clients.CreateClient().GetStringAsync(new Uri(url, Health.LivePath), cancellation);
        if (answer != Health.Healthy)
            throw new IOException($"{url} answers, but not as this site does.");

        if (IsBehindProxy && !TrustsAProxy)
        {
            throw new IOException(
                $"{url} is behind a proxy, but Unpopular__Proxies does not name it, "
                    + "so all visitors share one rate limit."
            );
        }

        return $"{url} leads to a running site.";
    }
}
