using Microsoft.AspNetCore.Localization;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>Picks the request's language: the switch, then its cookie, then <c>Accept-Language</c>, then Bulgarian.</summary>
internal static class Languages
{
    public static void UseLanguages(this WebApplication app)
    {
        var options = new RequestLocalizationOptions()
            .SetDefaultCulture(Bulgarian)
            .AddSupportedCultures(Bulgarian, English)
            .AddSupportedUICultures(Bulgarian, English);
        options.RequestCultureProviders =
        [
            new CustomRequestCultureProvider(context =>
                Task.FromResult(Chosen(context) is { } language ? new ProviderCultureResult(language) : null)
            ),
            new AcceptLanguageHeaderRequestCultureProvider { MaximumAcceptLanguageHeaderValuesToTry = 10 },
        ];
        app.UseRequestLocalization(options);
    }

    private static string? Chosen(HttpContext context)
    {
        if (context.Request.Query[LanguageSwitch.Key] is not [(Bulgarian or English) and var language])
            return context.Request.Cookies[LanguageSwitch.Key];

        // When the answer starts, because an error page clears what was set before.
        context.Response.OnStarting(() =>
        {
            context.Response.Cookies.Append(
                LanguageSwitch.Key,
                language,
                new()
                {
                    MaxAge = TimeSpan.FromDays(365),
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                }
            );
            return Task.CompletedTask;
        });
        return language;
    }
}
