using Marten;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class SuggestModel(SuggestEditHandler handler, IQuerySession session) : PlaceFormPage
{
    public override string SubmitLabel => T("Изпрати предложението", "Send the suggestion");

    public override bool IsSuggestion => true;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await session.FindPlaceAsync(id, viewer: null, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        FillFrom(found.Value);
        await BringBackUnsentAsync(uploads: null, cancellation);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await session.FindPlaceAsync(id, viewer: null, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Place = found.Value;
        ReadFields();
        var made = await handler.HandleAsync(id, Input, cancellation);
        if (made.IsRefused)
            return Refused(made.Refusal);

        var message = T(
            "Предложението е изпратено. Ще ви пишем, когато има решение.",
            "Your suggestion is sent. We will write when it is decided."
        );
        return Finish(made, message, made.Value.Path);
    }
}
