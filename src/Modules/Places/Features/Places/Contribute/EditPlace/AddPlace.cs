using Marten;

namespace Unpopular.Places.Contribute.EditPlace;

internal sealed class AddPlaceHandler(
    IDocumentSession session,
    PlaceWriter writer,
    Uploads uploads,
    PlaceChanges changes,
    NewPlaces newPlaces,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromMinutes(10);

    public async Task<Result<Place>> HandleAsync(
        PlaceInput input,
        IReadOnlyList<PhotoChoice> choices,
        CancellationToken cancellation
    )
    {
        var details = input.ApplyTo(current: null, region);
        if (details.IsRefused)
            return details.Refusal;
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone)
            return gone;
        if (await FindRepeatedAsync(details.Value, cancellation) is { } first)
            return await AddForgottenAsync(first, choices, cancellation);

        return await (await uploads.ClaimAsync(choices, existing: [], cancellation)).MapAsync(async photos =>
        {
            var place = (await newPlaces.MakeAsync([details.Value], cancellation))[0] with { Photos = photos };
            await writer.SaveAsync(place);
            await session.SaveChangesAsync(cancellation);
            return place;
        });
    }

    /// <summary>The place that the caller has just added with these very details: a double submit, or a retry on weak signal.</summary>
    public async Task<Place?> FindRepeatedAsync(PlaceDetails details, CancellationToken cancellation)
    {
        var (ownerId, since) = (caller.SignedIn.Id, clock.GetUtcNow() - RepeatWindow);
        var latest = await session
            .Query<Place>()
            .Where(place => place.OwnerId == ownerId)
            .OrderByDescending(place => place.Id)
            .Take(10)
            .ToListAsync(cancellation);
        return latest.FirstOrDefault(place => place.CreatedAt > since && place.Revealed().Details == details);
    }

    // Someone who goes back to attach a photo sends the same details with more photos. A mere repeat has no more.
    private async Task<Result<Place>> AddForgottenAsync(
        Place first,
        IReadOnlyList<PhotoChoice> choices,
        CancellationToken cancellation
    ) =>
        choices.Count <= first.Photos.Count
            ? first
            : await (await changes.LockAsync(first.Id, cancellation)).ThenAsync(async place =>
            {
                var added = choices
                    .ExceptBy(place.Photos.Select(photo => photo.Id), choice => choice.Id)
                    .TakeLast(choices.Count - place.Photos.Count);
                return await (
                    await uploads.ClaimAsync(
                        [.. place.Photos.Select(PhotoChoice.Of), .. added],
                        place.Photos,
                        cancellation
                    )
                ).MapAsync(photos =>
                    changes.CommitAsync(place, place with { Photos = photos }, ChangeKind.Edited, cancellation)
                );
            });
}
