using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Unpopular.Accounts.Bots;

/// <summary>
/// Catches simple bots without any outside service. They fill in a field that people cannot see, and they send a form
/// at once or replay an old one.
/// </summary>
internal sealed class FormTraps(IDataProtectionProvider protection, TimeProvider clock)
{
    public const string HoneypotField = "website";
    public const string StampField = "stamp";

    private static readonly TimeSpan LeastAge = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan GreatestAge = TimeSpan.FromDays(1);

    private readonly IDataProtector _stamps = protection.CreateProtector("form-age");

    private static Refusal LooksLikeBot =>
        Refusal.Unreadable(
            T(
                "Формулярът е изпратен твърде бързо или е стар, както правят ботовете. "
                    + "Изчакайте миг и го изпратете пак.",
                "The form was sent too quickly or is too old, as with a bot. Wait a moment and send it again."
            )
        );

    /// <summary>
    /// Gives the time when the form was first shown, signed. A refused form keeps its stamp, so that a second try is
    /// never too quick.
    /// </summary>
    public string StampFor(HttpRequest request)
    {
        var isPosted = HttpMethods.IsPost(request.Method) && request.HasFormContentType;
        if (isPosted && AgeOf(request.Form[StampField]) < GreatestAge)
            return request.Form[StampField]!;

        return _stamps.Protect($"{clock.GetUtcNow():O}");
    }

    /// <summary>Gives null when a person seems to have sent the form.</summary>
    public Refusal? Check(IFormCollection form)
    {
        if (form[HoneypotField].ToString().Length > 0)
            return LooksLikeBot;

        var age = AgeOf(form[StampField]);
        if (age is null || age < LeastAge || age >= GreatestAge)
            return LooksLikeBot;

        return null;
    }

    /// <summary>Gives null for a stamp that is missing or that we did not sign.</summary>
    private TimeSpan? AgeOf(string? stamp)
    {
        try
        {
            var shownAt = DateTimeOffset.Parse(_stamps.Unprotect(stamp ?? ""), CultureInfo.InvariantCulture);
            return clock.GetUtcNow() - shownAt;
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
