using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.SuggestEdit;

[Authorize(OpenTo.Verified)]
internal sealed class SuggestionModel(ViewSuggestionsHandler view, DecideSuggestionHandler handler) : FormPage
{
    public Suggestion Stored { get; private set; } = null!;

    public SuggestionJson Suggestion { get; private set; } = null!;

    public static string Label(SuggestionStatus status) =>
        status switch
        {
            SuggestionStatus.Accepted => T("прието", "accepted"),
            SuggestionStatus.Rejected => T("отхвърлено", "rejected"),
            _ => T("чака", "waiting"),
        };

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await view.LoadAsync(id, cancellation);
        return ShowOrError(await view.DescribeAsync(found, cancellation), described =>
            (Stored, Suggestion) = (found.Value!, described)
        );
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? verdict,
        string? conflicts,
        int? version,
        CancellationToken cancellation
    )
    {
        var decided = verdict switch
        {
            "accept" => await handler.AcceptAsync(
                id,
                new(WireName.Parse<Resolution>(conflicts ?? ""), version),
                cancellation
            ),
            "reject" => await handler.RejectAsync(id, cancellation),
            _ => Refusal.Unreadable(T("Изберете дали приемате.", "Choose whether you accept it.")),
        };
        if (!decided.IsRefused)
            return Finish(
                decided,
                verdict == "accept"
                    ? T("Предложението е прието.", "The suggestion is accepted.")
                    : T("Предложението е отхвърлено.", "The suggestion is rejected.")
            );

        // The form is shown again only while there is still something to decide.
        var page = await OnGetAsync(id, cancellation);
        return page is PageResult && Suggestion.CanDecide ? Refused(decided.Refusal) : decided.Refusal.ToErrorPage();
    }
}
