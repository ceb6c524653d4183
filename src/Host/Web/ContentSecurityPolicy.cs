using Microsoft.AspNetCore.Http.Features;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>
/// Allows only the site itself, and images from the hosts that modules have registered. A page can widen its own policy
/// by setting a feature of its request.
/// </summary>
internal sealed class ContentSecurityPolicy
{
    private readonly string _imageSources;
    private readonly string _usualPolicy;

    public ContentSecurityPolicy(IEnumerable<OutsideImages> images)
    {
        var origins = images.Select(image => image.Origin).Distinct();
        _imageSources = string.Join(' ', ["'self'", "data:", "blob:", .. origins]);
        _usualPolicy = Write(widget: null, nonce: null, fetches: null);
    }

    public string For(IFeatureCollection request)
    {
        var widget = request.Get<OutsideWidget>();
        var nonce = request.Get<StyleNonce>();
        var fetches = request.Get<OutsideFetches>();
        if (widget is null && nonce is null && fetches is null)
            return _usualPolicy;

        return Write(widget, nonce, fetches);
    }

    private string Write(OutsideWidget? widget, StyleNonce? nonce, OutsideFetches? fetches)
    {
        var scriptSources = $"'self' {widget?.Origins}".TrimEnd();
        var styleSources = nonce is null ? scriptSources : $"{scriptSources} 'nonce-{nonce.Value}'";
        var connectSources = $"{scriptSources} {fetches?.Origins}".TrimEnd();
        var frameSources = widget?.Origins ?? "'none'";

        return string.Join(
            "; ",
            "default-src 'none'",
            $"script-src {scriptSources}",
            $"style-src {styleSources}",
            $"connect-src {connectSources}",
            $"frame-src {frameSources}",
            "font-src 'self'",
            "manifest-src 'self'",
            "worker-src 'self'",
            $"img-src {_imageSources}",
            "form-action 'self'",
            "base-uri 'none'",
            "frame-ancestors 'none'"
        );
    }
}
