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
        services.AddSingleton<ILookupNormalizer, Keys>();
        services.AddSingleton<IPasswordHasher<Account>, Argon2Hasher>();
        services
            .AddIdentityCore<Account>()
            .AddUserStore<AccountStore>()
            .AddTokenProvider<AuthenticatorTokenProvider<Account>>(TokenOptions.DefaultAuthenticatorProvider);
        // Identity's own rules allow no Cyrillic, and speak only English. Handlers apply ours.
        services.RemoveAll<IUserValidator<Account>>();

        services.AddScoped<IPasskeyHandler<Account>, PasskeyHandler<Account>>();
        services
            .AddOptions<IdentityPasskeyOptions>()
            .Configure<SiteSettings>(
                (passkeys, site) =>
                {
                    passkeys.ResidentKeyRequirement = "required";
                    if (site.PublicUrl is not { } url)
                        return;
                    passkeys.ServerDomain = url.IdnHost;
                    var origin = new UriBuilder(url) { Host = url.IdnHost }.Uri.GetLeftPart(UriPartial.Authority);
                    passkeys.ValidateOrigin = used => ValueTask.FromResult(!used.CrossOrigin && used.Origin == origin);
                }
            );
    }

    private sealed class Keys : ILookupNormalizer
    {
        [return: NotNullIfNotNull(nameof(name))]
        public string? NormalizeName(string? name) => name is null ? null : Username.Key(name);

        [return: NotNullIfNotNull(nameof(email))]
        public string? NormalizeEmail(string? email) => email is null ? null : EmailAddress.Key(email);
    }
}
