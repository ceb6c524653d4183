using System.IO.Compression;
using Marten;
using Unpopular.Places.BrowseFeed;
using Unpopular.Places.PreviewImport;
using Unpopular.Places.SuggestEdit;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.FollowMembers;

internal sealed class PlacesData(IQuerySession session, PlaceJsonMaker json, IPhotoStore store) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var places = await session
            .Query<Place>()
            .Where(place => place.OwnerId == memberId)
            .OrderBy(place => place.Id)
            .ToListAsync(cancellation);
        var suggestions = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.AuthorId == memberId)
            .ToListAsync(cancellation);
        var revisions = await session
            .Query<Revision>()
            .Where(revision => revision.Change.AuthorId == memberId)
            .ToListAsync(cancellation);

        var touched = await session.LoadManyAsync<Place>(
            cancellation,
            suggestions.Select(own => own.PlaceId).Union(revisions.Select(own => own.PlaceId))
        );
        var others = touched
            .Where(place => place.OwnerId != memberId)
            .ToDictionary(place => place.Id, place => place.Details);
        PlaceDetails Guarded(long placeId, PlaceDetails details) =>
            others.GetValueOrDefault(placeId) is { } now && (now.IsFragile || details.IsFragile)
                ? ExactSpot.Of(now).Onto(details)
                : details;
        await archive.AddJsonAsync(
            "places/places.json",
            await json.OfAsync([.. places.Select(place => new ListedPlace(place.Revealed(), null))], cancellation),
            cancellation
        );
        await archive.AddJsonAsync(
            "places/suggestions.json",
            suggestions.Select(own => new
            {
                own.PlaceId,
                own.CreatedAt,
                own.Status,
                own.Note,
                Before = Guarded(own.PlaceId, own.Before),
                After = Guarded(own.PlaceId, own.After),
            }),
            cancellation
        );
        await archive.AddJsonAsync(
            "places/import-preview.json",
            await session.Query<DraftPage>().Where(page => page.OwnerId == memberId).ToListAsync(cancellation),
            cancellation
        );
        await archive.AddJsonAsync(
            "places/earlier-versions.json",
            revisions.Select(own => new
            {
                own.PlaceId,
                own.Version,
                own.Change.At,
                Details = Guarded(own.PlaceId, own.Details),
            }),
            cancellation
        );
        var hosts = await session.LoadManyAsync<Place>(
            cancellation,
            await session.PlacesWithPhotosOfAsync(memberId, cancellation)
        );
        foreach (
            var (place, photo) in places
                .Concat(hosts)
                .SelectMany(place =>
                    place
                        .AsShown()
                        .Photos.Concat(place.HiddenPhotos.Select(hidden => hidden.Photo.Hidden()))
                        .Select(photo => (place, photo))
                )
        )
        {
            if (
                (photo.AuthorId ?? place.OwnerId) == memberId
                && photo.Stored is not null
                && await store.ReadAsync(photo.Stored, cancellation) is { } content
            )
                await archive.AddFileAsync($"places/photos/{place.Id}-{photo.Id}.webp", content, cancellation);
        }
    }
}
