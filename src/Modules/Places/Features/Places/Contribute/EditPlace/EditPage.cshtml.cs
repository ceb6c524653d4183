using Marten;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.EditPlace;

[TakesPhotos(Photo.MostOnAPlace)]
internal sealed class EditPlaceModel(
    EditPlaceHandler handler,
    PlaceChanges changes,
    Uploads uploads,
    IQuerySession session
) : PlaceFormPage
{
    public override string SubmitLabel => T("Запази промените", "Save changes");

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();
        (Place, Photos) = (found.Value, [.. found.Value.AsShown().Photos]);
        Fill(Place);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();
        Place = found.Value;
        ReadFields();
        if (Input.Version is { } version && await session.LoadRevisionAsync(Place, version, cancellation) is { } start)
            Meanwhile = Difference.Between(start, Revision.Of(Place));
        if (await ReadPhotosAsync(uploads, cancellation) is { } again)
            return again;

        var saved = await handler.HandleAsync(new(id, Input, PhotoChoices, WholeNumber("seenVersion")), cancellation);
        return Finish(saved, T("Промените са запазени.", "Your changes are saved."), saved.Value?.Path);
    }
}
