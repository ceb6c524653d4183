using Microsoft.AspNetCore.Http.HttpResults;

namespace Unpopular.SharedKernel.Pages;

public static class SignInLink
{
    public const string Path = "/account/sign-in";

    public static string ReturningTo(string? path, string page = Path) =>
        path is null or "/" ? page : page + QueryString.Create("returnUrl", path);

    /// <summary>The path if it is one of ours, escaped so that a header can hold it; else null.</summary>
    public static string? Local(string? path) =>
        path is ['/', ..] && RedirectHttpResult.IsLocalUrl(path) && path.Length < 2_000
            ? string.Concat(
                path.EnumerateRunes()
                    .Select(rune =>
                        rune.Value is > ' ' and < 127 ? rune.ToString() : Uri.EscapeDataString(rune.ToString())
                    )
            )
            : null;
}
