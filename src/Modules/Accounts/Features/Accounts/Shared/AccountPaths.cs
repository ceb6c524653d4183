using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.Shared;

internal static class AccountPaths
{
    public const string Home = "/account";
    public const string SignIn = SignInLink.Path;
    public const string SignUp = "/account/sign-up";
    public const string Unverified = "/account/unverified";
    public const string Password = "/account/password";

    /// <summary>The page that asked for the sign-in, if it is one of ours.</summary>
    public static string? ReturnPath(HttpRequest request) =>
        SignInLink.Local(request.Query["returnUrl"].FirstOrDefault());
}
