using Microsoft.AspNetCore.Http.HttpResults;

namespace Unpopular.Accounts.Shared;

internal static class AccountPaths
{
    public const string Home = "/account";
    public const string SignIn = "/account/sign-in";
    public const string SignUp = "/account/sign-up";
    public const string Unverified = "/account/unverified";
    public const string Password = "/account/password";

    public static string SignInAndReturnTo(string? path) => WithReturn(SignIn, path);

    public static string WithReturn(string page, string? path) => path is null or "/" ? page : page + QueryString.Create("returnUrl", path);

    /// <summary>The page that asked for the sign-in, if it is one of ours.</summary>
    public static string? ReturnPath(HttpRequest request) =>
        request.Query["returnUrl"] is [['/', ..] path] && RedirectHttpResult.IsLocalUrl(path) && path.Length < 2_000
            // A header cannot hold what a person may have typed unescaped.
            ? string.Concat(path.EnumerateRunes().Select(rune => rune.Value is > ' ' and < 127 ? rune.ToString() : Uri.EscapeDataString(rune.ToString())))
            : null;
}
