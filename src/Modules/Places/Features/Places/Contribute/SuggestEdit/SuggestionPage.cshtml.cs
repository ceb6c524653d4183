using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.SuggestEdit;

[Authorize(OpenTo.Verified)]
internal sealed class SuggestionModel(
    FindSuggestionsHandler suggestions,
    DecideSuggestionHandler decisions,
    SuggestionJsonMaker json
) : FormPage
{
    public static IEnumerable<(string Value, string Label)> Resolutions =>
        [
            (Resolution.Current.ToWireName(), T("Сегашната", "The current one")),
            (Resolution.Suggested.ToWireName(), T("Предложената", "The suggested one")),
        ];

    public SuggestionJson Suggestion { get; private set; } = null!;

    /// <summary>It shows the old and the suggested spot together, and is null when they are not shown.</summary>
    public MapView? Comparison { get; private set; }

    public bool HasConflicts => Suggestion.Changes.Any(change => change.ConflictsWith is not null);

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await suggestions.FindAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        var described = await json.OfAsync(found, cancellation);
        if (described.IsRefused)
            return described.Refusal.ToErrorPage();

        Suggestion = described.Value;

        // The described changes leave out a spot that the reader may not see, and then so does the page.
        if (Suggestion.Changes.Any(change => change.Field is "location" or "shape"))
            Comparison = new MapView { Place = found.Value.After, Former = found.Value.Before };
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? verdict,
        string? conflicts,
        int? version,
        CancellationToken cancellation
    )
    {
        var acceptance = new Acceptance(WireName.Parse<Resolution>(conflicts ?? ""), version);
        var decided = verdict switch
        {
            "accept" => await decisions.AcceptAsync(id, acceptance, cancellation),
            "reject" => await decisions.RejectAsync(id, cancellation),
            _ => Refusal.Unreadable(T("Изберете дали приемате.", "Choose whether you accept it.")),
        };
        if (decided.IsRefused)
            return await ShowRefusalAsync(id, decided.Refusal, cancellation);

        var message =
            decided.Value.Status == SuggestionStatus.Accepted
                ? T("Предложението е прието.", "The suggestion is accepted.")
                : T("Предложението е отхвърлено.", "The suggestion is rejected.");
        return Finish(decided, message);
    }

    /// <summary>The form is shown again only while there is still something to decide.</summary>
    private async Task<IActionResult> ShowRefusalAsync(string id, Refusal refusal, CancellationToken cancellation)
    {
        var shown = await OnGetAsync(id, cancellation);
        var hasForm = shown is PageResult && Suggestion.CanDecide;
        return hasForm ? Refused(refusal) : refusal.ToErrorPage();
    }
}
