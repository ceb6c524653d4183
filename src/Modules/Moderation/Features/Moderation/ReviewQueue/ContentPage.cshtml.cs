using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Moderation.ReviewQueue;

/// <summary>Shows one piece of content with its reports, and takes the measures on both.</summary>
[Authorize(OpenTo.Moderators)]
internal sealed class ContentModel(ReviewQueueHandler queue, ModerateHandler handler) : FormPage
{
    public CaseJson Reviewed { get; private set; } = null!;

    public static string LabelOf(Measure measure, Content content)
    {
        var isInBin = content.Deletion is not null;
        return measure switch
        {
            Measure.Restore when isInBin => T("Върни от кошчето", "Bring back from the bin"),
            Measure.Delete when isInBin => T("Забрани на автора да го върне", "Stop the author from restoring it"),
            _ => measure.AsCommand(),
        };
    }

    public bool HasChangedSince(ReportJson report) =>
        Reviewed.Found is not { } content || content.Title != report.Title || content.Text != report.Text;

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        CancellationToken cancellation
    )
    {
        var found = await queue.GetAsync(type, id, cancellation);
        return ShowOrError(found, reviewed => Reviewed = reviewed);
    }

    public async Task<IActionResult> OnPostMeasureAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        MeasureInput input,
        CancellationToken cancellation
    )
    {
        var found = await queue.GetAsync(type, id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Reviewed = found.Value;
        var applied = await handler.ApplyAsync(Reviewed, input, cancellation);

        // Deleted content needs no further look.
        var nextPage = input.Measure == Measure.Delete.ToWireName() ? AdminPaths.Reports : null;
        return Finish(applied, T("Готово.", "Done."), nextPage);
    }

    public async Task<IActionResult> OnPostPriorityAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        PriorityInput input,
        bool dismiss,
        CancellationToken cancellation
    )
    {
        var found = await queue.GetAsync(type, id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Reviewed = found.Value;
        var priority = dismiss ? PriorityInput.Dismissed : input.Priority;
        var prioritised = await handler.PrioritiseAsync(Reviewed, input with { Priority = priority }, cancellation);
        return Finish(prioritised, T("Готово.", "Done."), AdminPaths.Reports);
    }
}
