using Microsoft.Extensions.Configuration;

namespace Unpopular.SharedKernel.Settings;

/// <summary>Reads settings. One that is absent or blank gives null, and one that is wrong stops the start.</summary>
public static class SettingReader
{
    public static string? Setting(this IConfiguration configuration, string key)
    {
        var text = configuration[key];
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    /// <summary>Parses a setting, and says what was expected when <paramref name="parse"/> gives null.</summary>
    public static TValue? Setting<TValue>(
        this IConfiguration configuration,
        string key,
        Func<string, TValue?> parse,
        string expected
    )
    {
        if (configuration.Setting(key) is not { } text)
            return default;

        return parse(text) ?? throw OperatorException.BadSetting(key, $"must be {expected}, not \"{text}\".");
    }

    public static int? WholeNumber(this IConfiguration configuration, string key, int least, int most) =>
        configuration.Setting(key, text => ParseWithin(text, least, most), $"a whole number from {least} to {most}");

    public static bool? Switch(this IConfiguration configuration, string key) =>
        configuration.Setting(key, ParseSwitch, "true or false");

    public static Uri? Url(this IConfiguration configuration, string key) =>
        configuration.Setting(key, WebAddress, "a web address");

    /// <summary>Gives null for anything but an HTTP or HTTPS address without a login in it.</summary>
    public static Uri? WebAddress(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var address))
            return null;

        return address is { Scheme: "http" or "https", UserInfo: "" } ? address : null;
    }

    private static int? ParseWithin(string text, int least, int most)
    {
        var isWithin = int.TryParse(text, out var number) && number >= least && number <= most;
        return isWithin ? number : null;
    }

    private static bool? ParseSwitch(string text) => bool.TryParse(text, out var isOn) ? isOn : null;
}
