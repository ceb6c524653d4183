using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.ListOwnPlaces;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.DeletePlace;

[Authorize(OpenTo.Verified)]
internal sealed class DeletePlaceModel(DeletePlaceHandler handler, PlaceChanges changes) : FormPage
{
    public Place Place { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation) =>
        ShowOrError(await changes.LoadEditableAsync(id, cancellation), place => Place = place);

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var deleted = await handler.HandleAsync(id, cancellation);
        return deleted.Refusal?.ToErrorPage() ?? Finish(deleted, T("Мястото е изтрито.", "The place is deleted."), OwnPlacesModel.Path);
    }
}
