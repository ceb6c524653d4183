using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Community.GetNotified;

/// <summary>Mail programs post here with no cookie and must get no redirect (RFC 8058), so the token alone is the proof.</summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class UnsubscribeModel(Notifier notifier, NotificationsHandler handler) : FormPage
{
    public NotificationKind Kind { get; private set; }

    private Result<Subscription> Wish =>
        notifier.ReadToken(Request.Query["token"].FirstOrDefault()) is { } wish
            ? wish
            : Refusal.Unreadable(
                T(
                    "Връзката е непълна. Можете да спрете писмата от страницата с известията.",
                    "The link is incomplete. You can stop the mail from the notifications page."
                )
            );

    public IActionResult OnGet() => ShowOrError(Wish, wish => Kind = wish.Kind);

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        if (Wish is { IsRefused: false, Value: var (memberId, kind) })
            await handler.MuteAsync(memberId, kind, cancellation);
        return OnGet();
    }
}
