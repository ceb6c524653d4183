using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Accounts.Shared;

/// <summary>Reminds a member on every page that their address is not verified yet.</summary>
public sealed class UnverifiedBanner : ViewComponent
{
    public IViewComponentResult Invoke()
    {
        var isUnverified = Member.Of(UserClaimsPrincipal) is { IsVerified: false };
        if (!isUnverified || IsReminderNeedless())
            return Content("");

        return View("/Features/Accounts/Shared/_UnverifiedBanner.cshtml");
    }

    // One page says the same already, and someone who has opened a mailed link has found our mail.
    private bool IsReminderNeedless() => Request.Path == AccountPaths.Unverified || Request.Query.ContainsKey("token");
}
