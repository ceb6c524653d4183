using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Integration;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.MarkPlaces;

[Authorize(OpenTo.Verified)]
internal sealed class MarkModel(MarkPlaceHandler handler, PublicPlaces others) : FormPage
{
    public MarkButtons Buttons { get; private set; } = null!;

    /// <summary>Reached only on the way back from signing in.</summary>
    public IActionResult OnGet([FromRoute] long id) => LocalRedirect($"/places/{id}");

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
        var marked = await (await others.FindAsync(id, cancellation)).ThenAsync(async place =>
            (await handler.HandleAsync(place, kind, isOn: on is not null, cancellation)).Map(state => new MarkButtons(
                place,
                state,
                SignInLink.Local(returnUrl) ?? place.Path,
                isOnPage
            ))
        );
        return marked.IsRefused || Request.WantsFragment()
            ? ShowOrError(marked, buttons => Buttons = buttons)
            : LocalRedirect(marked.Value.ReturnPath);
    }
}
