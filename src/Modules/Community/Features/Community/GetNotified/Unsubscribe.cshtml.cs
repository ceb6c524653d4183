using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.GetNotified;

/// <summary>
/// Mail programs post here with no cookie and must get no redirect (RFC 8058), so the token alone is the proof.
/// </summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class UnsubscribeModel(Notifier notifier, MailPreferencesHandler preferences) : FormPage
{
    public NotificationKind Kind { get; private set; }

    public bool IsStopped { get; private set; }

    private static Refusal BrokenLink =>
        Refusal.Unreadable(
            T(
                "Връзката е непълна. Можете да спрете писмата от страницата с известията.",
                "The link is incomplete. You can stop the mail from the notifications page."
            )
        );

    public IActionResult OnGet()
    {
        if (ReadSubscription() is not { } subscription)
            return BrokenLink.ToErrorPage();

        Kind = subscription.Kind;
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        if (ReadSubscription() is not { } subscription)
            return BrokenLink.ToErrorPage();

        await preferences.MuteAsync(subscription, cancellation);
        Kind = subscription.Kind;
        IsStopped = true;
        return Page();
    }

    private Subscription? ReadSubscription() => notifier.ReadToken(Request.Query["token"].FirstOrDefault());
}
