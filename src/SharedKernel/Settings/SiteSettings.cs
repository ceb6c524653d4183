using Microsoft.Extensions.Configuration;

namespace Unpopular.SharedKernel.Settings;

/// <summary>The settings that concern every module.</summary>
public sealed record SiteSettings(string DataFolder, Uri? PublicUrl, TimeZoneInfo TimeZone, string? Contact)
{
    public const string DataKey = "Unpopular:Data";
    public const string RegionKey = "Unpopular:Region";

    public static SiteSettings Read(IConfiguration configuration) =>
        new(
            Path.GetFullPath(configuration.Setting(DataKey) ?? "data"),
            configuration.Setting(
                "Unpopular:PublicUrl",
                text => SettingReader.WebAddress(text) is { PathAndQuery: "/", Fragment: "" } url ? url : null,
                "an address without a path, such as https://example.org"
            ),
            configuration.Setting("Unpopular:TimeZone", FindZone, "a time zone such as Europe/Sofia")
                ?? (IsBulgaria(configuration) ? FindZone("Europe/Sofia") : null)
                ?? TimeZoneInfo.Utc,
            configuration.Setting(
                "Unpopular:Contact",
                text => System.Net.Mail.MailAddress.TryCreate(text, out var box) ? box.Address : null,
                "an e-mail address"
            )
        );

    public bool IsHttps => PublicUrl?.Scheme == Uri.UriSchemeHttps;

    public static bool IsBulgaria(IConfiguration configuration) =>
        configuration.Setting(RegionKey)?.ToLowerInvariant() is null or "bulgaria";

    /// <summary>A day in the region's zone and the reader's language.</summary>
    public string Date(DateTimeOffset moment)
    {
        var local = TimeZoneInfo.ConvertTime(moment, TimeZone);
        return T($"{local:d MMMM yyyy} г.", $"{local:d MMMM yyyy}");
    }

    public DateOnly DayOf(DateTimeOffset moment) =>
        DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(moment, TimeZone).Date);

    public string DateAndTime(DateTimeOffset moment) =>
        $"{Date(moment)}, {TimeZoneInfo.ConvertTime(moment, TimeZone):HH:mm}";

    private static TimeZoneInfo? FindZone(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;
}
