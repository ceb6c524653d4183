using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Integration;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Takes the form of the marks. It gives htmx the new buttons, and sends any other browser back.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class MarkModel(MarkPlaceHandler handler, PublicPlaces places) : FormPage
{
    public MarkButtons Buttons { get; private set; } = null!;

    /// <summary>A browser asks for this only on its way back from signing in.</summary>
    public IActionResult OnGet([FromRoute] long id) => LocalRedirect($"/places/{id}");

    /// <summary>The pressed button sends a kind of mark under the name <c>on</c> or <c>off</c>.</summary>
    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? on,
        string? off,
        string? returnUrl,
        bool isOnPage,
        CancellationToken cancellation
    )
    {
        if (WireName.Parse<MarkKind>(on ?? off ?? "") is not { } kind)
            return BadRequest();

        var place = await places.FindAsync(id, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        var state = await handler.HandleAsync(place.Value, kind, isOn: on is not null, cancellation);
        if (state.IsRefused)
            return state.Refusal.ToErrorPage();

        var returnPath = SignInLink.Local(returnUrl) ?? place.Value.Path;
        if (!Request.WantsFragment())
            return LocalRedirect(returnPath);

        Buttons = new MarkButtons(place.Value, state.Value, returnPath, isOnPage);
        return Page();
    }
}
