using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts;

/// <summary>The addresses of the pages that other parts of the module link to.</summary>
internal static class AccountPaths
{
    public const string Home = "/account";
    public const string SignIn = SignInLink.Path;
    public const string SignUp = "/account/sign-up";
    public const string Unverified = "/account/unverified";
    public const string ForgotPassword = "/account/forgot-password";
    public const string Email = "/account/email";
    public const string Password = "/account/password";
    public const string Passkeys = "/account/passkeys";
    public const string TwoStep = "/account/two-step";
    public const string Sessions = "/account/sessions";
    public const string Data = "/account/data";
    public const string OpenId = "/account/openid";
    public const string OpenIdEntry = "/account/openid/continue";
    public const string Members = "/admin/members";
    public const string FailedSignIns = "/admin/sign-ins";

    /// <summary>Gives the page that asked for the sign-in, if it is one of ours.</summary>
    public static string? ReturnPath(HttpRequest request) =>
        SignInLink.Local(request.Query["returnUrl"].FirstOrDefault());

    /// <summary>Gives the page that asked for the sign-in, or else the site's front page.</summary>
    public static string ReturnPathOrFront(HttpRequest request) => ReturnPath(request) ?? "/";

    /// <summary>
    /// Gives the link that sends the browser to the OpenID Connect provider. It cannot be a form, since the content
    /// security policy lets no form lead to another host.
    /// </summary>
    public static string OpenIdStart(string? returnPath)
    {
        var entry = SignInLink.ReturningTo(returnPath, OpenIdEntry);
        return QueryHelpers.AddQueryString(entry, "handler", "Start");
    }
}
