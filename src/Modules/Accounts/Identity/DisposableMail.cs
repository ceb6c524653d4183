using System.Collections.Frozen;
using System.Net.Http.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Identity;

/// <param name="Token">For istempmail.com, which is asked as well when there is one.</param>
internal sealed record DisposableMailSettings(string? Token, Uri Url)
{
    public static DisposableMailSettings Read(IConfiguration configuration) =>
        new(
            configuration.Setting("Unpopular:IsTempMail:Token"),
            configuration.Url("Unpopular:IsTempMail:Url") ?? new("https://www.istempmail.com")
        );
}

/// <summary>Checks an address that someone wants for an account.</summary>
internal sealed class DisposableMail(HttpClient http, DisposableMailSettings settings, ILogger<DisposableMail> logger)
{
    private static readonly FrozenSet<string> Domains = EmbeddedFile
        .ReadJson<string[]>(typeof(AccountsModule), "disposable-domains.json", Json.Options)
        .ToFrozenSet();

    /// <param name="address">As <see cref="EmailAddress.Parse"/> gave it.</param>
    public async Task<FieldError?> CheckAsync(string? address, CancellationToken cancellation)
    {
        if (address is null)
            return new(
                "email",
                T("Напишете адрес като ime@example.org.", "Enter an address such as name@example.org.")
            );
        var domain = address.Split('@')[1];
        return IsListed(domain) || await IsBlockedOutsideAsync(domain, cancellation)
            ? new("email", T("Не приемаме адреси за еднократна употреба.", "Disposable addresses are not accepted."))
            : null;
    }

    private static bool IsListed(string domain) =>
        Domains.Contains(domain) || (domain.Split('.', 2) is [_, var parent] && IsListed(parent));

    private async Task<bool> IsBlockedOutsideAsync(string domain, CancellationToken cancellation)
    {
        if (settings.Token is null)
            return false;
        var verdict = await OutsideService.TryAsync(
            patience =>
                http.GetFromJsonAsync<Verdict>(
                    new Uri(settings.Url, $"/api/check/{Uri.EscapeDataString(settings.Token)}/{domain}"),
                    patience
                ),
            "istempmail",
            logger,
            cancellation
        );
        return verdict is { Blocked: true };
    }

    private sealed record Verdict(bool Blocked);
}
