using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.GetNotified;

[Authorize(OpenTo.SignedIn)]
internal sealed class NotificationsModel(NotificationsHandler handler, Caller caller) : FormPage
{
    public const string Path = "/notifications";

    public NotificationList Notifications { get; private set; } = null!;

    public async Task OnGetAsync(CancellationToken cancellation)
    {
        Notifications = await handler.ListAsync(caller.SignedIn.Id, cancellation);
        await handler.MarkReadAsync(caller.SignedIn.Id, cancellation);
    }

    public async Task<IActionResult> OnPostAsync(string[] mailed, CancellationToken cancellation) =>
        Finish(
            await handler.SetPreferencesAsync(
                caller.SignedIn.Id,
                new([.. WireName.All<NotificationKind>().Except(mailed)]),
                cancellation
            ),
            T("Запазено.", "Saved.")
        );
}

public sealed class NotificationBell(IQuerySession session) : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync() =>
        Member.Of(UserClaimsPrincipal) is not { Id: var memberId }
            ? Content("")
            // The page about a fault must not depend on the database.
            : View(
                "/Features/Community/GetNotified/_Bell.cshtml",
                HttpContext.Response.StatusCode >= StatusCodes.Status500InternalServerError
                    ? 0
                    : await session.ValueAsync<int>(
                        $"select count(*)::int from community.mt_doc_notification where member_id = {memberId} and data -> 'isRead' is distinct from 'true'",
                        HttpContext.RequestAborted
                    )
            );
}
