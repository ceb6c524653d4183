using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Accounts.ViewProfile;

[AllowAnonymous]
internal sealed class ProfileModel(ViewProfileHandler handler) : PageModel
{
    public Account Account { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string name)
    {
        var found = await handler.HandleAsync(name);
        if (found.IsRefused)
            return NotFound();
        Account = found.Value;
        return name == Account.Username ? Page() : LocalRedirect(Member.ProfilePath(Account.Username));
    }

    public async Task<IActionResult> OnGetCardAsync([FromRoute] string name) =>
        await handler.HandleAsync(name) is { IsRefused: false } found
            ? Partial("_MemberCard", found.Value.ToMember())
            : NotFound();
}
