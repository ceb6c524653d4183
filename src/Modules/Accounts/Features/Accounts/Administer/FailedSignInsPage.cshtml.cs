using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Administer;

[Authorize(OpenTo.Admins)]
internal sealed class FailedSignInsModel(FailedSignInsHandler handler) : FormPage
{
    public Paged<FailedSignInJson> Failures { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.ListAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, failures => Failures = failures);
    }
}
