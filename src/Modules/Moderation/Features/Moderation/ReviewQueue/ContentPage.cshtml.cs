using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Moderation.Shared;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.ReviewQueue;

[Authorize(OpenTo.Moderators)]
internal sealed class ContentModel(ReviewQueueHandler queue, ModerateHandler handler) : FormPage
{
    public CaseJson Item { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        CancellationToken cancellation
    ) => ShowOrError(await queue.GetAsync(type, id, cancellation), item => Item = item);

    public async Task<IActionResult> OnPostMeasureAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        MeasureInput input,
        CancellationToken cancellation
    ) =>
        await OnGetAsync(type, id, cancellation) is not PageResult and var missing
            ? missing
            : Finish(
                await handler.ApplyAsync(type, id, input, cancellation),
                T("Готово.", "Done."),
                input.Measure == Measure.Delete.ToWireName() ? QueueLink.Path : null
            );

    public async Task<IActionResult> OnPostPriorityAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        PriorityInput input,
        bool dismiss,
        CancellationToken cancellation
    ) =>
        await OnGetAsync(type, id, cancellation) is not PageResult and var missing
            ? missing
            : Finish(
                await handler.PrioritiseAsync(type, id, dismiss ? input with { Priority = -1 } : input, cancellation),
                T("Готово.", "Done."),
                QueueLink.Path
            );
}
