using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Accounts.Administer;

/// <summary>Accounts are for admins only, so a moderator sees nothing here.</summary>
public sealed class AuthorMeasures : ViewComponent
{
    public IViewComponentResult Invoke(Member model) =>
        Member.Of(UserClaimsPrincipal)?.Role == Role.Admin
            ? View("/Features/Accounts/Administer/_Sanctions.cshtml", model)
            : Content("");
}
