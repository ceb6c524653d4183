using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Passwords;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.Administer;

[Authorize(OpenTo.Admins)]
internal sealed class MemberModel(IQuerySession session, Lockout lockout, AdministerMembersHandler handler) : FormPage
{
    public Member Member { get; private set; } = null!;

    public MemberJson Details { get; private set; } = null!;

    /// <summary>Gives the measures that would lift something which now holds this member back.</summary>
    public IEnumerable<(Measure Measure, string Label)> Remedies()
    {
        if (!Details.IsVerified)
            yield return (Measure.Verify, T("Потвърди", "Verify"));
        if (Details.IsLocked)
            yield return (Measure.Unlock, T("Отключи", "Unlock"));
        if (Details.IsSuspended)
            yield return (Measure.Reinstate, T("Възстанови", "Reinstate"));
    }

    public async Task<IActionResult> OnGetAsync([FromRoute] Guid id, CancellationToken cancellation)
    {
        if (!await TryLoadAsync(id, cancellation))
            return AccountQueries.NoSuchMember.ToErrorPage();

        return Page();
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] Guid id,
        MemberMeasure input,
        CancellationToken cancellation
    )
    {
        if (!await TryLoadAsync(id, cancellation))
            return AccountQueries.NoSuchMember.ToErrorPage();

        // A deletion has a page of its own, which says what will go.
        if (input.Measure == Measure.Delete.ToWireName())
            return LocalRedirect($"{AccountPaths.Members}/{id}/delete");

        var result = await handler.HandleAsync($"{id}", input, cancellation);
        return Finish(result, T("Готово.", "Done."));
    }

    private async Task<bool> TryLoadAsync(Guid id, CancellationToken cancellation)
    {
        var account = await session.LoadAsync<Account>(id, cancellation);
        if (account is null)
            return false;

        Member = account.ToMember();
        Details = MemberJson.Of(account, lockout.IsLocked(account));
        return true;
    }
}
