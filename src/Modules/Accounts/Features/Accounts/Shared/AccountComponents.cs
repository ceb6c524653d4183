using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Accounts.Shared;

public sealed class AccountNavigation : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Accounts/Shared/_Navigation.cshtml");
}

public sealed class UnverifiedBanner : ViewComponent
{
    public IViewComponentResult Invoke() =>
        Member.Of(UserClaimsPrincipal) is { IsVerified: false }
        && Request.Path != AccountPaths.Unverified
        && !Request.Query.ContainsKey("token")
            ? View("/Features/Accounts/Shared/_UnverifiedBanner.cshtml")
            : Content("");
}
