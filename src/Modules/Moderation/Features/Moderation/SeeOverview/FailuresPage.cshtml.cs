using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.SeeOverview;

[Authorize(OpenTo.Admins)]
internal sealed class FailuresModel(FailuresHandler handler) : FormPage
{
    public FailureList Failures { get; private set; } = null!;

    public async Task OnGetAsync(CancellationToken cancellation) => Failures = await handler.ListAsync(cancellation);

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var retried = await handler.RetryAsync(cancellation);
        return Finish(retried, T("Ще ги опитаме пак до няколко секунди.", "They will be tried again within seconds."));
    }
}
