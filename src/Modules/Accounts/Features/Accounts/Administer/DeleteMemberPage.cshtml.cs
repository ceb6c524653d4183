using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.Administer;

[Authorize(OpenTo.Admins)]
internal sealed class DeleteMemberModel(
    IQuerySession session,
    CountHoldingsHandler counts,
    AdministerMembersHandler handler
) : FormPage
{
    public Account Account { get; private set; } = null!;

    public Holdings Holdings { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] Guid id, CancellationToken cancellation)
    {
        var account = await session.LoadAsync<Account>(id, cancellation);
        if (account is null)
            return AccountQueries.NoSuchMember.ToErrorPage();

        Account = account;
        var counted = await counts.HandleAsync($"{id}", cancellation);
        return ShowOrError(counted, holdings => Holdings = holdings);
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] Guid id,
        string? reason,
        bool? keepContent,
        CancellationToken cancellation
    )
    {
        // A refused deletion shows the page again, so its counts are loaded first.
        var shown = await OnGetAsync(id, cancellation);
        if (shown is not PageResult)
            return shown;

        var deletion = new MemberMeasure(Measure.Delete.ToWireName(), reason, Role: null, keepContent);
        var deleted = await handler.HandleAsync($"{id}", deletion, cancellation);
        return Finish(deleted, T("Профилът е изтрит.", "The account is deleted."), AccountPaths.Members);
    }
}
