using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// Says whose form it is once their sign-in has ended. A token signs no one in. It is in the form's address, so that it
/// can be checked before a large body is read.
/// </summary>
public sealed class WriterTokens(IDataProtectionProvider protection)
{
    public const string Parameter = "writer";

    // A sign-in ends by itself after 30 idle days, and a page may have been open for all that time.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(60);

    private readonly ITimeLimitedDataProtector _protector = protection
        .CreateProtector("Unpopular.Writer")
        .ToTimeLimitedDataProtector();

    /// <summary>All the forms of a page share one token, which keeps the page small once it is compressed.</summary>
    public string For(Member member, HttpContext context) =>
        (string)(context.Items[typeof(WriterTokens)] ??= _protector.Protect($"{member.Id}", Lifetime));

    /// <summary>Gives null unless the request has a token that this site made.</summary>
    public Guid? WriterOf(HttpRequest request)
    {
        if (request.Query[Parameter] is not [{ } token])
            return null;

        try
        {
            return Guid.Parse(_protector.Unprotect(token));
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
