using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Identity;

internal static class IdentitySetup
{
    public static void AddAccountIdentity(this IServiceCollection services)
    {
        services.AddSingleton<ILookupNormalizer, LookupKeys>();
        services.AddSingleton<IPasswordHasher<Account>, Argon2Hasher>();
        services
            .AddIdentityCore<Account>()
            .AddUserStore<AccountStore>()
            .AddTokenProvider<AuthenticatorTokenProvider<Account>>(TokenOptions.DefaultAuthenticatorProvider);

        // Identity's own rules allow no Cyrillic, and speak only English. The handlers apply ours.
        services.RemoveAll<IUserValidator<Account>>();

        services.AddScoped<IPasskeyHandler<Account>, PasskeyHandler<Account>>();
        services.AddOptions<IdentityPasskeyOptions>().Configure<SiteSettings>(ConfigurePasskeys);
    }

    private static void ConfigurePasskeys(IdentityPasskeyOptions passkeys, SiteSettings site)
    {
        // The device must remember whose key it holds, so that a sign-in needs no username.
        passkeys.ResidentKeyRequirement = "required";

        // Without a public address, Identity compares with the host of each request.
        if (site.PublicUrl is not { } url)
            return;

        // Browsers report a Cyrillic domain in its ASCII form.
        var asciiUrl = new UriBuilder(url) { Host = url.IdnHost }.Uri;
        var origin = asciiUrl.GetLeftPart(UriPartial.Authority);
        passkeys.ServerDomain = url.IdnHost;
        passkeys.ValidateOrigin = used => ValueTask.FromResult(!used.CrossOrigin && used.Origin == origin);
    }

    private sealed class LookupKeys : ILookupNormalizer
    {
        [return: NotNullIfNotNull(nameof(name))]
        public string? NormalizeName(string? name) => name is null ? null : Username.Key(name);

        [return: NotNullIfNotNull(nameof(email))]
        public string? NormalizeEmail(string? email) => email is null ? null : EmailAddress.Key(email);
    }
}
