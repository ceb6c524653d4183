using Microsoft.AspNetCore.Localization;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>
/// Picks the request's language: by the switch in its address, then by the switch's cookie, then by
/// <c>Accept-Language</c>. Otherwise it is Bulgarian.
/// </summary>
internal static class Languages
{
    // The framework tries only three, and a browser may list more than that before one of ours.
    private const int MostAcceptedLanguages = 10;

    private static readonly TimeSpan RememberedFor = TimeSpan.FromDays(365);

    public static void UseLanguages(this WebApplication app)
    {
        var options = new RequestLocalizationOptions()
            .SetDefaultCulture(Bulgarian)
            .AddSupportedCultures(Bulgarian, English)
            .AddSupportedUICultures(Bulgarian, English);
        options.RequestCultureProviders =
        [
            new CustomRequestCultureProvider(FindChosenCultureAsync),
            new AcceptLanguageHeaderRequestCultureProvider
            {
                MaximumAcceptLanguageHeaderValuesToTry = MostAcceptedLanguages,
            },
        ];
        app.UseRequestLocalization(options);
    }

    private static Task<ProviderCultureResult?> FindChosenCultureAsync(HttpContext context)
    {
        var language = ChosenLanguage(context);
        var culture = language is null ? null : new ProviderCultureResult(language);
        return Task.FromResult(culture);
    }

    private static string? ChosenLanguage(HttpContext context)
    {
        var asked = context.Request.Query[LanguageSwitch.Key];
        if (asked is not [Bulgarian or English])
            return context.Request.Cookies[LanguageSwitch.Key];

        var language = asked.ToString();
        Remember(language, context.Response);
        return language;
    }

    private static void Remember(string language, HttpResponse response)
    {
        var cookie = new CookieOptions
        {
            MaxAge = RememberedFor,
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
        };

        // The cookie is set only when the answer starts, because an error page clears what was set before.
        response.OnStarting(() =>
        {
            response.Cookies.Append(LanguageSwitch.Key, language, cookie);
            return Task.CompletedTask;
        });
    }
}
