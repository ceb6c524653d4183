using System.Security.Cryptography;

namespace Unpopular.SharedKernel.Pages;

/// <summary>Lets a library add styles of its own on this one page.</summary>
public sealed record StyleNonce(string Value)
{
    private const int HexDigits = 32;

    /// <summary>Gives the request's nonce, and makes it when it is first asked for.</summary>
    public static string For(HttpContext context)
    {
        if (context.Features.Get<StyleNonce>() is { } existing)
            return existing.Value;

        var nonce = new StyleNonce(RandomNumberGenerator.GetHexString(HexDigits));
        context.Features.Set(nonce);
        return nonce.Value;
    }
}
