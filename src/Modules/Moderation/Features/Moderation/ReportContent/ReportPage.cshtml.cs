using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Moderation.ReportContent;

[Authorize(OpenTo.Verified)]
internal sealed class ReportModel(ReportHandler handler) : FormPage
{
    public Content Reported { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        CancellationToken cancellation
    )
    {
        var found = await handler.FindPublicAsync(type, id, cancellation);
        return ShowOrError(found, content => Reported = content);
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string type,
        [FromRoute] string id,
        string? reason,
        CancellationToken cancellation
    )
    {
        var found = await handler.FindPublicAsync(type, id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Reported = found.Value;
        var receipt = await handler.HandleAsync(Reported, reason, cancellation);
        var thanks = T(
            "Благодарим. Ще ви пишем какво сме решили.",
            "Thank you. We will write to tell you what we decide."
        );
        return Finish(receipt, thanks, Reported.Path);
    }
}
