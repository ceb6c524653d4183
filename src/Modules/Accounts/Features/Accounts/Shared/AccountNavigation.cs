using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Accounts.Shared;

/// <summary>The last link of the site's navigation: to one's own account, or to sign-in.</summary>
public sealed class AccountNavigation : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Accounts/Shared/_Navigation.cshtml");
}
