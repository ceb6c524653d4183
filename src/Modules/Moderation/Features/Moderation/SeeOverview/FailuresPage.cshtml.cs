using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.SeeOverview;

[Authorize(OpenTo.Admins)]
internal sealed class FailuresModel(FailuresHandler handler) : FormPage
{
    public const string Path = "/admin/messages";

    public Task<FailureList> ListAsync() => handler.ListAsync(HttpContext.RequestAborted);

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation) =>
        Finish(
            await handler.RetryAsync(cancellation),
            T("Ще ги опитаме пак до няколко секунди.", "They will be tried again within seconds.")
        );
}
