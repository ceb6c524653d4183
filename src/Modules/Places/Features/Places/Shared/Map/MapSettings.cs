using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Shared;

/// <param name="TileUrl">Null leaves the built-in outline alone.</param>
/// <param name="TileOrigin">What the content security policy must allow for the tiles.</param>
internal sealed record MapSettings(string? TileUrl, string? TileOrigin, string? Attribution)
{
    private const string TileUrlKey = "Unpopular:Map:TileUrl";

    // The last also matches {-y}.
    private static readonly string[] Placeholders = ["{z}", "{x}", "y}"];

    public static MapSettings Read(IConfiguration configuration)
    {
        var url = configuration.Setting(TileUrlKey) ?? "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
        if (url.Equals("none", StringComparison.OrdinalIgnoreCase))
            return new(null, null, null);

        const string AnySubdomain = "any-subdomain";
        if (
            SettingReader.WebAddress(url.Replace("{s}", AnySubdomain, StringComparison.Ordinal)) is not { } address
            || !Placeholders.All(url.Contains)
        )
        {
            throw OperatorException.BadSetting(
                TileUrlKey,
                $"must be none, or a web address with {{z}}, {{x}} and {{y}} in it, not \"{url}\"."
            );
        }

        // A policy can leave only a whole first label open.
        var host = address.Authority.Contains(AnySubdomain, StringComparison.Ordinal)
            ? "*" + address.Authority[address.Authority.IndexOf('.', StringComparison.Ordinal)..]
            : address.Authority;
        return new(url, $"{address.Scheme}://{host}", configuration.Setting("Unpopular:Map:Attribution"));
    }
}
