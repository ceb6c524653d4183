using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.DeletePlace;

[Authorize(OpenTo.Verified)]
internal sealed class DeletePlaceModel(PlaceChanges changes) : FormPage
{
    public Place Place { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Place = found.Value;

        // A moderator deletes another's place on the page of measures, which asks for a reason.
        var isOwn = Place.OwnerId == Member.Of(User)?.Id;
        return isOwn ? Page() : LocalRedirect(Place.Target.AdminPath());
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var deleted = await changes.DeleteAsync(id, reason: "", cancellation);
        if (deleted.IsRefused)
            return deleted.Refusal.ToErrorPage();

        var message = T(
            "Мястото е изтрито. Можете да го върнете оттук.",
            "The place is deleted. You can bring it back from here."
        );
        return Finish(deleted, message, PagePaths.OwnBin);
    }
}
