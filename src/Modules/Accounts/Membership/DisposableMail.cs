using System.Collections.Frozen;
using System.Net.Http.Json;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Membership;

/// <summary>Checks that an address which someone wants for an account is well formed and not disposable.</summary>
internal sealed class DisposableMail(HttpClient http, DisposableMailSettings settings, ILogger<DisposableMail> logger)
{
    private static readonly FrozenSet<string> ListedDomains = EmbeddedFile
        .ReadJson<string[]>(typeof(DisposableMail), "disposable-domains.json", Json.Options)
        .ToFrozenSet();

    private static FieldError Malformed =>
        new("email", T("Напишете адрес като ime@example.org.", "Enter an address such as name@example.org."));

    private static FieldError Disposable =>
        new("email", T("Не приемаме адреси за еднократна употреба.", "Disposable addresses are not accepted."));

    /// <param name="address">What <see cref="EmailAddress.Parse"/> gave, which is null for a malformed address.</param>
    public async Task<FieldError?> CheckAsync(string? address, CancellationToken cancellation)
    {
        if (address is null)
            return Malformed;

        var domain = address.Split('@')[1];
        if (IsListed(domain))
            return Disposable;

        var isBlocked = await IsBlockedOutsideAsync(domain, cancellation);
        return isBlocked ? Disposable : null;
    }

    // A listed domain stands for all its subdomains too.
    private static bool IsListed(string domain)
    {
        if (ListedDomains.Contains(domain))
            return true;
        if (domain.Split('.', count: 2) is not [_, var parent])
            return false;

        return IsListed(parent);
    }

    // When the service is down, the address passes.
    private async Task<bool> IsBlockedOutsideAsync(string domain, CancellationToken cancellation)
    {
        if (settings.Token is not { } token)
            return false;

        var verdict = await OutsideService.TryAsync(
            patience => AskAsync(token, domain, patience),
            "istempmail",
            logger,
            cancellation
        );
        return verdict is { Blocked: true };
    }

    private Task<Verdict?> AskAsync(string token, string domain, CancellationToken cancellation)
    {
        var url = new Uri(settings.Url, $"/api/check/{Uri.EscapeDataString(token)}/{domain}");
        return http.GetFromJsonAsync<Verdict>(url, cancellation);
    }

    private sealed record Verdict(bool Blocked);
}
