using System.Net.Mail;
using Microsoft.Extensions.Configuration;

namespace Unpopular.SharedKernel.Settings;

/// <summary>The settings that concern every module.</summary>
public sealed record SiteSettings(string DataFolder, Uri? PublicUrl, TimeZoneInfo TimeZone, string? Contact)
{
    public const string DataKey = "Unpopular:Data";
    public const string RegionKey = "Unpopular:Region";

    public const string ZoneOfBulgaria = "Europe/Sofia";

    private const string TimeZoneKey = "Unpopular:TimeZone";

    public bool IsHttps => PublicUrl?.Scheme == Uri.UriSchemeHttps;

    public static SiteSettings Read(IConfiguration configuration)
    {
        var dataFolder = Path.GetFullPath(configuration.Setting(DataKey) ?? "data");
        var publicUrl = configuration.Setting(
            "Unpopular:PublicUrl",
            ParseOrigin,
            "an address without a path, such as https://example.org"
        );
        var timeZone = ReadTimeZone(configuration);
        var contact = configuration.Setting("Unpopular:Contact", ParseEmail, "an e-mail address");

        return new SiteSettings(dataFolder, publicUrl, timeZone, contact);
    }

    public static bool IsBulgaria(IConfiguration configuration) =>
        configuration.Setting(RegionKey)?.ToLowerInvariant() is null or "bulgaria";

    /// <summary>Tells whether times fall back to UTC only because the system has no time zones.</summary>
    public static bool LacksTimeZone(IConfiguration configuration) =>
        configuration.Setting(TimeZoneKey) is null && IsBulgaria(configuration) && FindZone(ZoneOfBulgaria) is null;

    /// <summary>Writes a day in the region's zone and the reader's language.</summary>
    public string Date(DateTimeOffset moment)
    {
        var local = InOurZone(moment);
        return T($"{local:d MMMM yyyy} г.", $"{local:d MMMM yyyy}");
    }

    public DateOnly DayOf(DateTimeOffset moment) => DateOnly.FromDateTime(InOurZone(moment).Date);

    public string DateAndTime(DateTimeOffset moment) => $"{Date(moment)}, {InOurZone(moment):HH:mm}";

    private DateTimeOffset InOurZone(DateTimeOffset moment) => TimeZoneInfo.ConvertTime(moment, TimeZone);

    private static TimeZoneInfo ReadTimeZone(IConfiguration configuration)
    {
        var chosen = configuration.Setting(TimeZoneKey, FindZone, "a time zone such as Europe/Sofia");
        if (chosen is not null)
            return chosen;

        var zoneOfRegion = IsBulgaria(configuration) ? FindZone(ZoneOfBulgaria) : null;
        return zoneOfRegion ?? TimeZoneInfo.Utc;
    }

    private static TimeZoneInfo? FindZone(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;

    private static Uri? ParseOrigin(string text)
    {
        var address = SettingReader.WebAddress(text);
        return address is { PathAndQuery: "/", Fragment: "" } ? address : null;
    }

    private static string? ParseEmail(string text) =>
        MailAddress.TryCreate(text, out var mailbox) ? mailbox.Address : null;
}
