using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.ReviewQueue;

[Authorize(OpenTo.Moderators)]
internal sealed class QueueModel(ReviewQueueHandler queue) : FormPage
{
    public Paged<CaseJson> Cases { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await queue.ListAsync(new(Request.Query), cancellation), cases => Cases = cases);
}
