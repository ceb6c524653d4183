using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Community.GetNotified;

[Authorize(OpenTo.SignedIn)]
internal sealed class NotificationsModel(
    NotificationsHandler notifications,
    MailPreferencesHandler preferences,
    Caller caller
) : FormPage
{
    public const string Path = "/notifications";

    public NotificationList Notifications { get; private set; } = null!;

    /// <summary>The list is loaded before it is marked as read, so that the page shows what was new.</summary>
    public async Task OnGetAsync(CancellationToken cancellation)
    {
        Notifications = await notifications.ListAsync(caller.SignedIn.Id, cancellation);
        await notifications.MarkReadAsync(caller.SignedIn.Id, cancellation);
    }

    public async Task<IActionResult> OnPostAsync(string[] mailed, CancellationToken cancellation)
    {
        var muted = WireName.All<NotificationKind>().Except(mailed);
        var saved = await preferences.SetAsync(caller.SignedIn.Id, new PreferencesInput([.. muted]), cancellation);
        return Finish(saved, T("Запазено.", "Saved."));
    }
}
