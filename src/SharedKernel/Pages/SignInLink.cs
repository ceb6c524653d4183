using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Unpopular.SharedKernel.Pages;

public static class SignInLink
{
    public const string Path = "/account/sign-in";

    private const int TooLongForAddress = 2_000;

    /// <summary>Gives the link to a page that leads back to <paramref name="path"/> when it is done.</summary>
    public static string ReturningTo(string? path, string page = Path)
    {
        if (path is null or "/")
            return page;

        return page + QueryString.Create("returnUrl", path);
    }

    /// <summary>Gives a path of this site, escaped so that a header can hold it, and null for anything else.</summary>
    public static string? Local(string? path)
    {
        if (path is not ['/', ..] || path.Length >= TooLongForAddress || !RedirectHttpResult.IsLocalUrl(path))
            return null;

        return string.Concat(path.EnumerateRunes().Select(EscapeForHeader));
    }

    private static string EscapeForHeader(Rune character)
    {
        var isVisibleAscii = character.Value is >= '!' and <= '~';
        return isVisibleAscii ? character.ToString() : Uri.EscapeDataString(character.ToString());
    }
}
