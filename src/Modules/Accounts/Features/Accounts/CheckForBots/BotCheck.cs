using System.Globalization;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.CheckForBots;

internal sealed record CaptchaSettings(string? SiteKey, string? Secret, Uri Url)
{
    private const string Section = "Unpopular:HCaptcha";

    public static CaptchaSettings Read(IConfiguration configuration)
    {
        var (siteKey, secret) = (
            configuration.Setting($"{Section}:SiteKey"),
            configuration.Setting($"{Section}:Secret")
        );
        return siteKey is null == secret is null
            ? new(siteKey, secret, configuration.Url($"{Section}:Url") ?? new("https://api.hcaptcha.com"))
            : throw OperatorException.BadSetting(
                $"{Section}:{(secret is null ? "Secret" : "SiteKey")}",
                "must be given too, or hCaptcha cannot work."
            );
    }
}

/// <summary>Guards the forms with which a stranger can make the site send mail.</summary>
internal sealed partial class BotCheck(
    HttpClient http,
    CaptchaSettings settings,
    IDataProtectionProvider protection,
    TimeProvider clock,
    ILogger<BotCheck> logger
)
{
    public const string HoneypotField = "website";
    public const string StampField = "stamp";

    private static readonly TimeSpan Youngest = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Oldest = TimeSpan.FromDays(1);

    private static readonly string[] VisitorsFaults =
    [
        "missing-input-response",
        "invalid-input-response",
        "expired-input-response",
        "already-seen-response",
    ];

    private readonly IDataProtector _stamps = protection.CreateProtector("form-age");

    public string? SiteKey => settings.SiteKey;

    /// <summary>When the form was first shown, signed. A refused form keeps its own, so a second try is never too quick.</summary>
    public string StampFor(HttpRequest request) =>
        HttpMethods.IsPost(request.Method) && request.HasFormContentType && AgeOf(request.Form[StampField]) < Oldest
            ? request.Form[StampField]!
            : _stamps.Protect($"{clock.GetUtcNow():O}");

    /// <summary>The honeypot and the form's age.</summary>
    public Refusal? CheckForm(IFormCollection form) =>
        form[HoneypotField].ToString().Length == 0
        && AgeOf(form[StampField]) is { } age
        && age >= Youngest
        && age < Oldest
            ? null
            : Refusal.Unreadable(
                T(
                    "Формулярът е изпратен твърде бързо или е стар, както правят ботовете. Изчакайте миг и го изпратете пак.",
                    "The form was sent too quickly or is too old, as with a bot. Wait a moment and send it again."
                )
            );

    /// <summary>Passes when hCaptcha is not set, is down, or faults our own settings: none of those is the visitor's doing.</summary>
    public async Task<FieldError?> CheckCaptchaAsync(string? response, CancellationToken cancellation)
    {
        if (settings.Secret is null)
            return null;
        var unsolved = new FieldError(
            "captcha",
            T("Решете проверката, че не сте робот.", "Solve the check that you are not a robot.")
        );
        if (response is not { Length: > 0 and < 20_000 })
            return unsolved;

        var verdict = await OutsideService.TryAsync(
            patience => AskAsync(response, patience),
            "hCaptcha",
            logger,
            cancellation
        );
        if (verdict is null or { Success: true })
            return null;
        if (verdict.ErrorCodes is null or [] || verdict.ErrorCodes.Any(VisitorsFaults.Contains))
            return unsolved;
        LogOurFault(verdict.ErrorCodes);
        return null;
    }

    private async Task<Verdict?> AskAsync(string response, CancellationToken cancellation)
    {
        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string?>
            {
                ["secret"] = settings.Secret,
                ["sitekey"] = settings.SiteKey,
                ["response"] = response,
            }
        );
        using var answer = await http.PostAsync(new Uri(settings.Url, "/siteverify"), form, cancellation);
        return await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Verdict>(cancellation);
    }

    private TimeSpan? AgeOf(string? stamp)
    {
        try
        {
            return clock.GetUtcNow()
                - DateTimeOffset.Parse(_stamps.Unprotect(stamp ?? ""), CultureInfo.InvariantCulture);
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            return null;
        }
    }

    [LoggerMessage(LogLevel.Error, "hCaptcha refuses our settings, so it checks no one: {Codes}")]
    private partial void LogOurFault(string[] codes);

    private sealed record Verdict(bool Success, [property: JsonPropertyName("error-codes")] string[]? ErrorCodes);
}
