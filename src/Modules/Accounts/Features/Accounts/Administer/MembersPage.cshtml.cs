using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Membership;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.Administer;

[Authorize(OpenTo.Admins)]
internal sealed class MembersModel(FindMembersHandler handler) : FormPage
{
    public Paged<MemberJson> Members { get; private set; } = null!;

    public static Tabs StateTabs()
    {
        var everyone = ("", T("всички", "all"));
        var states = Enum.GetValues<MemberState>().Select(state => (state.ToWireName(), state.PluralLabel()));
        return new Tabs("state", T("Състояние", "State"), [everyone, .. states]);
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.ListAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, members => Members = members);
    }
}
