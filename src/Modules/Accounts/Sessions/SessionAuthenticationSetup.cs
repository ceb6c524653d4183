using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Accounts.Sessions;

internal static class SessionAuthenticationSetup
{
    private const string Scheme = "session";

    public static void AddSessionAuthentication(this IServiceCollection services) =>
        services
            .AddAuthentication(Scheme)
            .AddScheme<AuthenticationSchemeOptions, SessionAuthentication>(Scheme, configureOptions: null);
}
