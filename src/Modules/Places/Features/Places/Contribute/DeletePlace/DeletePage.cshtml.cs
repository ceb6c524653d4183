using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.DeletePlace;

[Authorize(OpenTo.Verified)]
internal sealed class DeletePlaceModel(PlaceChanges changes) : FormPage
{
    public Place Place { get; private set; } = null!;

    /// <summary>A moderator deletes another's place where a reason is asked for.</summary>
    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        return found.Value is { } other && other.OwnerId != Member.Of(User)?.Id
            ? LocalRedirect(other.Target.AdminPath())
            : ShowOrError(found, place => Place = place);
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var deleted = await changes.DeleteAsync(id, reason: "", cancellation);
        return deleted.Refusal?.ToErrorPage()
            ?? Finish(deleted, T("Мястото е изтрито.", "The place is deleted."), PagePaths.OwnPlaces);
    }
}
