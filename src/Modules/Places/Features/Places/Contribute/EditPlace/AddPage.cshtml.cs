using Marten;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.EditPlace;

[TakesPhotos(Photo.MostOnAPlace)]
internal sealed class AddPlaceModel(AddPlaceHandler handler, Uploads uploads, IQuerySession session, Region region)
    : PlaceFormPage
{
    public override string SubmitLabel => T("Добави мястото", "Add the place");

    public void OnGet(string? location) => (Input, Photos) = (new() { Location = location }, []);

    /// <summary>Asked while the form is being filled.</summary>
    public async Task<IActionResult> OnGetDuplicatesAsync(
        string? title,
        string? location,
        CancellationToken cancellation
    )
    {
        var details = new PlaceInput { Title = title, Location = location }.ApplyTo(current: null, region);
        return Partial(
            "_Duplicates",
            details.IsRefused
                ? []
                : await session.FindDuplicatesAsync(details.Value.Title, details.Value.Position, cancellation)
        );
    }

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        ReadFields();
        if (await ReadPhotosAsync(uploads, cancellation) is { } again)
            return again;

        if (Input.ApplyTo(current: null, region) is { IsRefused: false, Value: var details })
        {
            // Asked in this order, so that the second of two submits never takes the first for a duplicate.
            Duplicates = await session.FindDuplicatesAsync(details.Title, details.Position, cancellation);
            if (
                Duplicates.Any(other => !Request.Form["seenDuplicate"].Contains($"{other.Id}"))
                && await handler.FindRepeatedAsync(details, cancellation) is null
            )
                return Refused(
                    Refusal.Conflict(
                        T(
                            "Може би мястото вече го има. Ако вашето е друго, изпратете пак.",
                            "The place may be here already. If yours is another, send the form again."
                        )
                    )
                );
        }

        var added = await handler.HandleAsync(Input, PhotoChoices, cancellation);
        return Finish(added, T("Мястото е добавено. Благодарим!", "The place is added. Thank you!"), added.Value?.Path);
    }
}
