using Marten;

namespace Unpopular.Places.Contribute.AddPlace;

/// <summary>Adds a place of the caller's. The page and the endpoint both run it.</summary>
internal sealed class AddPlaceHandler(
    IDocumentSession session,
    NewPlaces newPlaces,
    PlaceWriter writer,
    PlaceChanges changes,
    Uploads uploads,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    private const int LatestPlacesCompared = 10;

    private static readonly TimeSpan RepeatWindow = TimeSpan.FromMinutes(10);

    /// <param name="photoChoices">They name photos that the caller has uploaded.</param>
    public async Task<Result<Place>> HandleAsync(
        PlaceInput input,
        IReadOnlyList<PhotoChoice> photoChoices,
        CancellationToken cancellation
    )
    {
        var details = input.ApplyTo(current: null, region);
        if (details.IsRefused)
            return details.Refusal;

        // From here on the member's writes take turns, so the second of two equal requests finds the first one's place.
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } accountIsGone)
            return accountIsGone;

        var justAdded = await FindJustAddedAsync(details.Value, cancellation);
        if (justAdded is not null)
            return await AddForgottenPhotosAsync(justAdded, photoChoices, cancellation);

        var photos = await uploads.ClaimAsync(photoChoices, existing: [], cancellation);
        if (photos.IsRefused)
            return photos.Refusal;

        var made = await newPlaces.MakeAsync(details.Value, isMeantToBeOpen: input.IsFragile == false, cancellation);
        var place = made with { Photos = photos.Value };
        await writer.SaveAsync(place);

        // The place, its row in the listing and its events are committed together.
        await session.SaveChangesAsync(cancellation);
        return place;
    }

    /// <summary>
    /// Finds the place that the caller has just added with these very details. A double submit, or a retry on a weak
    /// signal, gets that place and makes no second one.
    /// </summary>
    public async Task<Place?> FindJustAddedAsync(PlaceDetails details, CancellationToken cancellation)
    {
        var ownerId = caller.SignedIn.Id;
        var since = clock.GetUtcNow() - RepeatWindow;
        var latest = await session
            .Query<Place>()
            .Where(place => place.OwnerId == ownerId)
            .OrderByDescending(place => place.Id)
            .Take(LatestPlacesCompared)
            .ToListAsync(cancellation);

        return latest.FirstOrDefault(place => place.CreatedAt > since && IsMadeOf(details, place));
    }

    // A place on a fragile spot has been made fragile, whatever was sent.
    private static bool IsMadeOf(PlaceDetails sent, Place place)
    {
        var stored = place.Revealed().Details;
        return stored == sent || stored == sent with { IsFragile = true };
    }

    /// <summary>Someone who goes back to attach a photo sends the same details again, with more photos.</summary>
    private async Task<Result<Place>> AddForgottenPhotosAsync(
        Place justAdded,
        IReadOnlyList<PhotoChoice> photoChoices,
        CancellationToken cancellation
    )
    {
        var isMereRepeat = photoChoices.Count <= justAdded.Photos.Count;
        if (isMereRepeat)
            return justAdded;

        var locked = await changes.LockAsync(justAdded.Id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        var photos = await uploads.ClaimAsync(WithForgotten(place.Photos, photoChoices), place.Photos, cancellation);
        if (photos.IsRefused)
            return photos.Refusal;

        return await changes.CommitAsync(place, place with { Photos = photos.Value }, ChangeKind.Edited, cancellation);
    }

    private static List<PhotoChoice> WithForgotten(IReadOnlyList<Photo> saved, IReadOnlyList<PhotoChoice> sent)
    {
        // The earlier photos may have been uploaded again under new ids, so only the last ones count as new.
        var unknown = sent.ExceptBy(saved.Select(photo => photo.Id), choice => choice.Id);
        var forgotten = unknown.TakeLast(sent.Count - saved.Count);
        return [.. saved.Select(PhotoChoice.Of), .. forgotten];
    }
}
