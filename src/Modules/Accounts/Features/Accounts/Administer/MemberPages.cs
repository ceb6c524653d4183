using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Administer;

[Authorize(OpenTo.Admins)]
internal sealed class MembersModel(FindMembersHandler handler) : FormPage
{
    public const string Path = "/admin/members";

    public Paged<MemberJson> Members { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await handler.ListAsync(new(Request.Query), cancellation), members => Members = members);
}

[Authorize(OpenTo.Admins)]
internal sealed class MemberModel(IQuerySession session, AdministerMembersHandler handler) : FormPage
{
    public Account Account { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] Guid id, CancellationToken cancellation) =>
        ShowOrError<Account>(
            await session.LoadAsync<Account>(id, cancellation) is { } found ? found : AdministerMembersHandler.Missing,
            account => Account = account
        );

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] Guid id,
        MemberMeasure input,
        CancellationToken cancellation
    ) =>
        await OnGetAsync(id, cancellation) is not PageResult and var missing
            ? missing
            : Finish(
                await handler.HandleAsync($"{id}", input, cancellation),
                T("Готово.", "Done."),
                input.Measure == Measure.Delete.ToWireName() ? MembersModel.Path : null
            );
}

[Authorize(OpenTo.Admins)]
internal sealed class FailedSignInsModel(FindMembersHandler handler) : FormPage
{
    public const string Path = "/admin/sign-ins";

    public Paged<FailedSignInJson> Failures { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await handler.FailedSignInsAsync(new(Request.Query), cancellation), failures =>
            Failures = failures
        );
}
