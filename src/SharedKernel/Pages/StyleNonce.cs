using System.Security.Cryptography;

namespace Unpopular.SharedKernel.Pages;

/// <summary>Lets a library add styles of its own on this one page.</summary>
public sealed record StyleNonce(string Value)
{
    public static string For(HttpContext context)
    {
        var nonce = context.Features.Get<StyleNonce>() ?? new(RandomNumberGenerator.GetHexString(32));
        context.Features.Set(nonce);
        return nonce.Value;
    }
}
