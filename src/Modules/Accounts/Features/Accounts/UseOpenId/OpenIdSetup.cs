using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Unpopular.Accounts.OpenId;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>
/// Sets up the authorisation code flow with PKCE. The flow signs no one in: it only leaves an
/// <see cref="OpenIdProof"/> for the pages to act on.
/// </summary>
internal static partial class OpenIdSetup
{
    public const string Scheme = "openid";

    private const string CallbackPath = "/account/openid/callback";

    public static void AddOpenId(this IServiceCollection services, OpenIdSettings settings)
    {
        services.AddSingleton(settings);
        services.AddSingleton<ICheckup, OpenIdCheckup>();

        var menuLabel = new Phrase($"Вход чрез {settings.Name}", $"Sign-in with {settings.Name}");
        services.AddSingleton(new AccountMenuItem(AccountPaths.OpenId, menuLabel));

        var receives = new Phrase(
            "това, че влизате тук, ако изберете вход чрез него.",
            "that you sign in here, if you choose to sign in with it."
        );
        services.AddSingleton(new OutsideParty(settings.Authority.Host, receives));

        services
            .AddAuthentication()
            .AddCookie(OpenIdProof.Scheme, ConfigureProofCookie)
            .AddOpenIdConnect(Scheme, options => Configure(options, settings));
    }

    public static void LogFailure(this HttpContext context, Exception? fault)
    {
        var logger = context.RequestServices.GetRequiredService<ILogger<OpenIdSettings>>();
        LogFailure(logger, fault?.Message);
    }

    private static void ConfigureProofCookie(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = OpenIdProof.Scheme;
        options.Cookie.Path = AccountPaths.OpenId;
        options.ExpireTimeSpan = TimeSpan.FromMinutes(10);
        options.SlidingExpiration = false;
    }

    private static void Configure(OpenIdConnectOptions options, OpenIdSettings settings)
    {
        options.Authority = settings.Authority.AbsoluteUri;
        options.ClientId = settings.ClientId;
        options.ClientSecret = settings.ClientSecret;
        options.RequireHttpsMetadata = !settings.Authority.IsLoopback;
        options.BackchannelTimeout = TimeSpan.FromSeconds(10);

        options.SignInScheme = OpenIdProof.Scheme;
        options.CallbackPath = CallbackPath;
        options.RemoteSignOutPath = null;
        options.SignedOutCallbackPath = null;

        AnswerByGet(options);
        AskForAddressAndName(options);
        options.Events.OnRedirectToIdentityProvider = UsePublicCallbackAddress;
        options.Events.OnRemoteFailure = ShowFailure;
    }

    // Lax cookies travel with a GET from another site, and not with a POST.
    private static void AnswerByGet(OpenIdConnectOptions options)
    {
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.ResponseMode = OpenIdConnectResponseMode.Query;

        CookieBuilder[] cookies = [options.CorrelationCookie, options.NonceCookie];
        foreach (var cookie in cookies)
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }
    }

    private static void AskForAddressAndName(OpenIdConnectOptions options)
    {
        options.Scope.Add("email");
        options.MapInboundClaims = false;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.ClaimActions.MapUniqueJsonKey(OpenIdProof.VerifiedClaim, OpenIdProof.VerifiedClaim);
        options.ClaimActions.MapUniqueJsonKey(OpenIdProof.NameClaim, OpenIdProof.NameClaim);
    }

    private static Task UsePublicCallbackAddress(RedirectContext redirect)
    {
        var address = redirect.HttpContext.RequestServices.GetRequiredService<PublicAddress>();
        redirect.ProtocolMessage.RedirectUri = address.Of(CallbackPath);
        return Task.CompletedTask;
    }

    // Without a proof, the entry page says that the sign-in did not go through.
    private static Task ShowFailure(RemoteFailureContext failed)
    {
        failed.HttpContext.LogFailure(failed.Failure);
        failed.HandleResponse();
        failed.Response.Redirect(AccountPaths.OpenIdEntry);
        return OpenIdProof.ForgetAsync(failed.HttpContext);
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through OpenID Connect failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);
}
