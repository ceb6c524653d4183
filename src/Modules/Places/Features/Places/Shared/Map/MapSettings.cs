using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Shared;

/// <param name="TileUrl">When it is null, maps show only the built-in outline.</param>
/// <param name="TileOrigin">The content security policy must allow images from here.</param>
internal sealed record MapSettings(string? TileUrl, string? TileOrigin, string? Attribution)
{
    private const string TileUrlKey = "Unpopular:Map:TileUrl";
    private const string AttributionKey = "Unpopular:Map:Attribution";
    private const string DefaultTileUrl = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    // This stands in for the placeholder {s}, whose braces are not valid in the name of a host.
    private const string AnySubdomain = "any-subdomain";

    // The last one matches both {y} and {-y}.
    private static readonly string[] Placeholders = ["{z}", "{x}", "y}"];

    public static MapSettings Read(IConfiguration configuration)
    {
        var url = configuration.Setting(TileUrlKey) ?? DefaultTileUrl;
        if (url.Equals("none", StringComparison.OrdinalIgnoreCase))
            return new MapSettings(TileUrl: null, TileOrigin: null, Attribution: null);

        var address = SettingReader.WebAddress(url.Replace("{s}", AnySubdomain, StringComparison.Ordinal));
        if (address is null || !Placeholders.All(url.Contains))
        {
            throw OperatorException.BadSetting(
                TileUrlKey,
                $"must be none, or a web address with {{z}}, {{x}} and {{y}} in it, not \"{url}\"."
            );
        }

        return new MapSettings(url, OriginOf(address), configuration.Setting(AttributionKey));
    }

    private static string OriginOf(Uri address)
    {
        var host = address.Authority;
        if (!host.Contains(AnySubdomain, StringComparison.Ordinal))
            return $"{address.Scheme}://{host}";

        // A policy's wildcard can stand only for the whole first label of a host.
        var firstDot = host.IndexOf('.', StringComparison.Ordinal);
        return $"{address.Scheme}://*{host[firstDot..]}";
    }
}
