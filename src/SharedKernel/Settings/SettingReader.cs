using Microsoft.Extensions.Configuration;

namespace Unpopular.SharedKernel.Settings;

public static class SettingReader
{
    /// <summary>A setting's text, or null when it is absent or blank.</summary>
    public static string? Setting(this IConfiguration configuration, string key) =>
        configuration[key]?.Trim() is { Length: > 0 } value ? value : null;

    /// <summary>Parses a setting; where <paramref name="parse"/> gives null, the start stops with what was expected.</summary>
    public static TValue? Setting<TValue>(
        this IConfiguration configuration,
        string key,
        Func<string, TValue?> parse,
        string expected
    ) =>
        configuration.Setting(key) is { } text
            ? parse(text) ?? throw OperatorException.BadSetting(key, $"must be {expected}, not \"{text}\".")
            : default;

    public static int? WholeNumber(this IConfiguration configuration, string key, int least, int most) =>
        configuration.Setting<int?>(
            key,
            text => int.TryParse(text, out var value) && value >= least && value <= most ? value : null,
            $"a whole number from {least} to {most}"
        );

    public static bool? Switch(this IConfiguration configuration, string key) =>
        configuration.Setting<bool?>(key, text => bool.TryParse(text, out var value) ? value : null, "true or false");

    public static Uri? Url(this IConfiguration configuration, string key) =>
        configuration.Setting(key, WebAddress, "a web address");

    public static Uri? WebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Scheme: "http" or "https", UserInfo: "" }
            ? uri
            : null;
}
