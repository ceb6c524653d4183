using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Accounts.ViewProfile;

[AllowAnonymous]
internal sealed class ProfileModel(ViewProfileHandler handler) : PageModel
{
    public Account Account { get; private set; } = null!;

    public bool IsOwn => Member.Of(User)?.Id == Account.Id;

    /// <summary>An unverified member's profile has none, which keeps it out of search engines.</summary>
    public string? CanonicalPath => Account.IsVerified ? Member.ProfilePath(Account.Username) : null;

    public string? RoleLabel =>
        Account.Role switch
        {
            Role.Admin => T("Администратор", "Admin"),
            Role.Moderator => T("Модератор", "Moderator"),
            _ => null,
        };

    public async Task<IActionResult> OnGetAsync([FromRoute] string name)
    {
        var found = await handler.HandleAsync(name);
        if (found.IsRefused)
            return NotFound();

        // A name also matches in another case or with look-alike letters, and the profile has only one address.
        Account = found.Value;
        if (name != Account.Username)
            return LocalRedirect(Member.ProfilePath(Account.Username));

        return Page();
    }

    /// <summary>Gives the card that opens when someone points at a member's name.</summary>
    public async Task<IActionResult> OnGetCardAsync([FromRoute] string name)
    {
        var found = await handler.HandleAsync(name);
        if (found.IsRefused)
            return NotFound();

        return Partial("_MemberCard", found.Value.ToMember());
    }
}
