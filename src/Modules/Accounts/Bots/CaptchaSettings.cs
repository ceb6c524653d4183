using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Bots;

/// <summary>The site's keys for hCaptcha. Either both are set, or neither is and no captcha is shown.</summary>
internal sealed record CaptchaSettings(string? SiteKey, string? Secret, Uri Url)
{
    private const string Section = "Unpopular:HCaptcha";

    public static CaptchaSettings Read(IConfiguration configuration)
    {
        var siteKey = configuration.Setting($"{Section}:SiteKey");
        var secret = configuration.Setting($"{Section}:Secret");
        if (siteKey is not null && secret is null)
            throw Missing("Secret");
        if (siteKey is null && secret is not null)
            throw Missing("SiteKey");

        var url = configuration.Url($"{Section}:Url") ?? new Uri("https://api.hcaptcha.com");
        return new CaptchaSettings(siteKey, secret, url);
    }

    private static OperatorException Missing(string key) =>
        OperatorException.BadSetting($"{Section}:{key}", "must be given too, or hCaptcha cannot work.");
}
