using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.AddPlace;

[TakesPhotos(Photo.MostOnAPlace)]
internal sealed class AddPlaceModel(AddPlaceHandler handler, FindDuplicatesHandler duplicates, Uploads uploads)
    : PlaceFormPage
{
    public override string SubmitLabel => T("Добави мястото", "Add the place");

    private static Refusal MayBeHereAlready =>
        Refusal.Conflict(
            T("Може би мястото вече го има. Същото ли е?", "The place may be here already. Is it the same?")
        );

    /// <param name="location">A link from the map fills in the position.</param>
    public async Task OnGetAsync(string? location, CancellationToken cancellation)
    {
        Input = new PlaceEdit { Location = location };
        Photos = [];
        await BringBackUnsentAsync(uploads, cancellation);
    }

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        ReadFields();
        AskedDuplicateIds = [.. Request.Form["seenDuplicate"].OfType<string>()];

        // A box that was left alone does not say that the place is not fragile.
        if (Input.IsFragile == false)
            Input.IsFragile = null;

        if (await ReadPhotosAsync(uploads, cancellation) is { } formAgain)
            return formAgain;
        if (await WarnOfDuplicatesAsync(cancellation) is { } warning)
            return Refused(warning);

        var added = await handler.HandleAsync(Input, PhotoChoices, cancellation);
        if (added.IsRefused)
            return Refused(added.Refusal);

        return Finish(added, ThanksFor(added.Value), added.Value.Path);
    }

    private string ThanksFor(Place added)
    {
        if (!added.Details.IsFragile || Input.IsFragile == true)
            return T("Мястото е добавено. Благодарим!", "The place is added. Thank you!");

        return T(
            "Мястото е добавено като уязвимо, защото иначе би издало друго уязвимо място.",
            "The place is added as a fragile one, since it would otherwise give another fragile place away."
        );
    }

    /// <summary>Sends the form back once, when there is a similar place that it has not asked about.</summary>
    private async Task<Refusal?> WarnOfDuplicatesAsync(CancellationToken cancellation)
    {
        // Invalid input gets no warning, since adding it is refused anyway.
        var found = await duplicates.HandleAsync(Input, cancellation);
        if (found.IsRefused)
            return null;

        Duplicates = found.Value.Cards;
        var unasked = Duplicates.Select(duplicate => $"{duplicate.Id}").Except(AskedDuplicateIds).ToList();
        if (unasked.Count == 0)
            return null;

        // This is asked after the duplicates, so that the second of two submits never takes the first for one.
        var justAdded = await handler.FindJustAddedAsync(found.Value.NewPlace, cancellation);
        if (justAdded is not null)
            return null;

        IsAskingAboutDuplicates = true;
        AskedDuplicateIds = [.. AskedDuplicateIds, .. unasked];
        return MayBeHereAlready;
    }
}
