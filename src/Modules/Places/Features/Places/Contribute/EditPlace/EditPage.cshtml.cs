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

        FillFrom(found.Value);
        Photos = [.. found.Value.AsShown().Photos];
        await BringBackUnsentAsync(uploads, cancellation);
        Meanwhile = await ChangesSinceFormOpenedAsync(found.Value, cancellation);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Place = found.Value;
        ReadFields();
        Meanwhile = await ChangesSinceFormOpenedAsync(Place, cancellation);
        if (await ReadPhotosAsync(uploads, cancellation) is { } formAgain)
            return formAgain;

        var edit = new EditPlace(id, Input, PhotoChoices, SeenVersion: WholeNumber("seenVersion"));
        var saved = await handler.HandleAsync(edit, cancellation);
        if (saved.IsRefused)
            return Refused(saved.Refusal);

        return Finish(saved, T("Промените са запазени.", "Your changes are saved."), saved.Value.Path);
    }

    private async Task<List<Difference>> ChangesSinceFormOpenedAsync(Place place, CancellationToken cancellation)
    {
        if (Input.Version is not { } version)
            return [];

        var start = await session.LoadRevisionAsync(place, version, cancellation);
        return start is null ? [] : Difference.Between(start, Revision.Of(place));
    }
}
