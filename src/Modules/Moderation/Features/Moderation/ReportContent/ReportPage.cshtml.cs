using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.ReportContent;

[Authorize(OpenTo.Verified)]
internal sealed class ReportModel(ReportHandler handler) : FormPage
{
    public Content Reported { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        CancellationToken cancellation
    ) => ShowOrError(await handler.FindPublicAsync(type, id, cancellation), content => Reported = content);

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        string? reason,
        CancellationToken cancellation
    ) =>
        await OnGetAsync(type, id, cancellation) is not PageResult and var missing
            ? missing
            : Finish(
                await handler.HandleAsync(Reported, reason, cancellation),
                T("Благодарим. Ще ви пишем какво сме решили.", "Thank you. We will write to tell you what we decide."),
                Reported.Path
            );
}

public sealed class ReportLink : ViewComponent
{
    public IViewComponentResult Invoke(Reportable model) =>
        View("/Features/Moderation/ReportContent/_ReportLink.cshtml", model);
}
