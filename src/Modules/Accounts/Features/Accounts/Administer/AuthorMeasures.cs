using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Accounts.Administer;

/// <summary>Offers sanctions against the author of reported content. Only admins may apply them.</summary>
public sealed class AuthorMeasures : ViewComponent
{
    public IViewComponentResult Invoke(Member model)
    {
        if (Member.Of(UserClaimsPrincipal)?.Role != Role.Admin)
            return Content("");

        return View("/Features/Accounts/Administer/_Sanctions.cshtml", model);
    }
}
