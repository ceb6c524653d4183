using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.GetNotified;

/// <summary>Links a member to their notifications from every page, and counts the unread ones.</summary>
public sealed class NotificationBell(IQuerySession session) : ViewComponent
{
    // A greater number would not fit the badge.
    private const int MostShown = 99;

    public async Task<IViewComponentResult> InvokeAsync()
    {
        if (Member.Of(UserClaimsPrincipal) is not { } member)
            return Content("");

        // The page about a fault must not depend on the database.
        var isFault = HttpContext.Response.StatusCode >= StatusCodes.Status500InternalServerError;
        var unread = isFault ? 0 : await CountUnreadAsync(member.Id);
        return View("/Features/Community/GetNotified/_Bell.cshtml", Math.Min(unread, MostShown));
    }

    private Task<int> CountUnreadAsync(Guid memberId) =>
        session.ValueAsync<int>(
            $"""
            select count(*)::int from community.mt_doc_notification
            where member_id = {memberId} and data -> 'isRead' is distinct from 'true'
            """,
            HttpContext.RequestAborted
        );
}
