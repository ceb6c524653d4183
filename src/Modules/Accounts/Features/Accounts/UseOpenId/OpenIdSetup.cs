using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>The authorisation code flow with PKCE. It signs no one in: it only leaves an <see cref="OpenIdProof"/>.</summary>
internal static partial class OpenIdSetup
{
    public const string Scheme = "openid";
    public const string ProofScheme = "openid-proof";

    private const string CallbackPath = "/account/openid/callback";

    public static void AddOpenId(this IServiceCollection services, OpenIdSettings settings)
    {
        services.AddSingleton(settings).AddSingleton<ICheckup, OpenIdCheckup>();
        services.AddSingleton(
            new AccountMenuItem(OpenIdModel.Path, new($"Вход чрез {settings.Name}", $"Sign-in with {settings.Name}"))
        );
        services.AddSingleton(
            new OutsideParty(
                settings.Authority.Host,
                new(
                    "това, че влизате тук, ако изберете вход чрез него.",
                    "that you sign in here, if you choose to sign in with it."
                )
            )
        );
        services
            .AddAuthentication()
            .AddCookie(ProofScheme, proof =>
                (proof.Cookie.Name, proof.Cookie.Path, proof.ExpireTimeSpan, proof.SlidingExpiration) = (
                    ProofScheme,
                    OpenIdModel.Path,
                    TimeSpan.FromMinutes(10),
                    false
                )
            )
            .AddOpenIdConnect(Scheme, options => Configure(options, settings));
    }

    public static void LogFailure(this HttpContext context, Exception? fault) =>
        LogFailure(context.RequestServices.GetRequiredService<ILogger<OpenIdSettings>>(), fault?.Message);

    private static void Configure(OpenIdConnectOptions options, OpenIdSettings settings)
    {
        (options.Authority, options.ClientId, options.ClientSecret) = (
            settings.Authority.AbsoluteUri,
            settings.ClientId,
            settings.ClientSecret
        );
        (options.SignInScheme, options.CallbackPath, options.RemoteSignOutPath, options.SignedOutCallbackPath) = (
            ProofScheme,
            CallbackPath,
            null,
            null
        );
        options.RequireHttpsMetadata = !settings.Authority.IsLoopback;
        options.BackchannelTimeout = TimeSpan.FromSeconds(10);

        // The answer comes back as a GET, with which Lax cookies travel.
        (options.ResponseType, options.ResponseMode) = (
            OpenIdConnectResponseType.Code,
            OpenIdConnectResponseMode.Query
        );
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);

        options.Scope.Add("email");
        (options.MapInboundClaims, options.GetClaimsFromUserInfoEndpoint) = (false, true);
        options.ClaimActions.MapUniqueJsonKey(OpenIdProof.VerifiedClaim, OpenIdProof.VerifiedClaim);
        options.ClaimActions.MapUniqueJsonKey(OpenIdProof.NameClaim, OpenIdProof.NameClaim);
        options.Events.OnRedirectToIdentityProvider = asking =>
        {
            asking.ProtocolMessage.RedirectUri = asking
                .HttpContext.RequestServices.GetRequiredService<PublicAddress>()
                .Of(CallbackPath);
            return Task.CompletedTask;
        };
        options.Events.OnRemoteFailure = failed =>
        {
            failed.HttpContext.LogFailure(failed.Failure);
            failed.HandleResponse();
            failed.Response.Redirect(OpenIdEntryModel.Path);
            return failed.HttpContext.SignOutAsync(ProofScheme);
        };
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through OpenID Connect failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);
}
