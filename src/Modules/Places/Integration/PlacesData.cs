using System.IO.Compression;
using Marten;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Integration;

/// <summary>Writes this module's part of a member's data export.</summary>
internal sealed class PlacesData(
    IQuerySession session,
    PublicAddress address,
    IPhotoStore store,
    OthersAdditions additions
) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var places = await session
            .Query<Place>()
            .Where(place => place.OwnerId == memberId)
            .OrderBy(place => place.Id)
            .ToListAsync(cancellation);
        var author = await session.NameOfAsync(memberId, cancellation);
        var described = places.Select(place => PlaceJson.Of(place.Revealed(), address, author, distanceKm: null));
        await archive.AddJsonAsync("places/places.json", described, cancellation);

        await WriteBinAsync(memberId, author, archive, cancellation);
        await WriteSuggestionsAsync(memberId, archive, cancellation);
        await WriteImportPreviewAsync(memberId, archive, cancellation);
        await WriteRevisionsAsync(memberId, archive, cancellation);

        var merged = await session.MergedPlacesOfAsync(memberId, cancellation);
        await archive.AddJsonAsync("places/merged-places.json", merged, cancellation);

        var othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        var othersPlaces = await session.LoadManyAsync<Place>(cancellation, othersIds);
        foreach (var place in places.Concat(othersPlaces))
            await WritePhotosAsync(memberId, place, archive, cancellation);
    }

    public async Task<Holdings> CountAsync(Guid memberId, CancellationToken cancellation)
    {
        var placeIds = await session.OwnPlaceIdsAsync(memberId, cancellation);
        var photos = await session.ValueAsync<int>(
            $"""
            select coalesce(sum(jsonb_array_length(data -> 'photos')), 0)::int
            from places.mt_doc_place
            where owner_id = {memberId}
            """,
            cancellation
        );
        var binned = await session.Query<BinnedPlace>().CountAsync(one => one.OwnerId == memberId, cancellation);
        var byOthers = await additions.ToAllAsync([.. placeIds], memberId, cancellation);

        return new Holdings(
            Private: [new("deletedPlaces", T("Места в кошчето", "Places in the bin"), binned)],
            Published:
            [
                new("places", T("Места", "Places"), placeIds.Count),
                new("photos", T("Снимки", "Photos"), photos),
                .. byOthers.Shared,
            ]
        );
    }

    // What a member once wrote about another's place must not give away a spot that is fragile, or was so then.
    private static PlaceDetails Guarded(PlaceDetails written, PlaceDetails? othersNow)
    {
        if (othersNow is null)
            return written;
        return othersNow.IsFragile || written.IsFragile ? ExactSpot.Of(othersNow).Onto(written) : written;
    }

    private async Task WriteBinAsync(Guid memberId, string? author, ZipArchive archive, CancellationToken cancellation)
    {
        var binned = await session.Query<BinnedPlace>().Where(one => one.OwnerId == memberId).ToListAsync(cancellation);

        // The files of a place in the bin are where those of a hidden one are.
        var places = binned.Select(one => one.Place with { IsHidden = true }).ToList();
        var described = places.Select(place => PlaceJson.Of(place.Revealed(), address, author, distanceKm: null));
        await archive.AddJsonAsync("places/deleted-places.json", described, cancellation);
        foreach (var place in places)
            await WritePhotosAsync(memberId, place, archive, cancellation);

        var photos = await session
            .Query<BinnedPhoto>()
            .Where(one => one.AuthorId == memberId)
            .ToListAsync(cancellation);
        foreach (var one in photos)
            await WritePhotoAsync(one.PlaceId, one.Photo.Hidden(), archive, cancellation);
    }

    private async Task WriteSuggestionsAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var suggestions = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.AuthorId == memberId)
            .ToListAsync(cancellation);
        var others = await OthersDetailsAsync(memberId, suggestions.Select(own => own.PlaceId), cancellation);

        var described = suggestions.Select(own => new
        {
            own.PlaceId,
            own.CreatedAt,
            own.Status,
            own.Note,
            Before = Guarded(own.Before, others.GetValueOrDefault(own.PlaceId)),
            After = Guarded(own.After, others.GetValueOrDefault(own.PlaceId)),
        });
        await archive.AddJsonAsync("places/suggestions.json", described, cancellation);
    }

    private async Task WriteImportPreviewAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var pages = await session.Query<DraftPage>().Where(page => page.OwnerId == memberId).ToListAsync(cancellation);
        await archive.AddJsonAsync("places/import-preview.json", pages, cancellation);
    }

    private async Task WriteRevisionsAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var revisions = await session
            .Query<Revision>()
            .Where(revision => revision.Change.AuthorId == memberId)
            .ToListAsync(cancellation);
        var others = await OthersDetailsAsync(memberId, revisions.Select(own => own.PlaceId), cancellation);

        var described = revisions.Select(own => new
        {
            own.PlaceId,
            own.Version,
            own.Change.At,
            Details = Guarded(own.Details, others.GetValueOrDefault(own.PlaceId)),
        });
        await archive.AddJsonAsync("places/earlier-versions.json", described, cancellation);
    }

    private async Task WritePhotosAsync(Guid memberId, Place place, ZipArchive archive, CancellationToken cancellation)
    {
        var hiddenPhotos = place.HiddenPhotos.Select(hidden => hidden.Photo.Hidden());
        foreach (var photo in place.AsShown().Photos.Concat(hiddenPhotos))
        {
            if (place.AuthorOf(photo) == memberId)
                await WritePhotoAsync(place.Id, photo, archive, cancellation);
        }
    }

    private async Task WritePhotoAsync(long placeId, Photo photo, ZipArchive archive, CancellationToken cancellation)
    {
        if (photo.Stored is null)
            return;

        var content = await store.ReadAsync(photo.Stored, cancellation);
        if (content is not null)
            await archive.AddFileAsync($"places/photos/{placeId}-{photo.Id}.webp", content, cancellation);
    }

    /// <summary>Gives the present details of those of the places that are not the member's own.</summary>
    private async Task<Dictionary<long, PlaceDetails>> OthersDetailsAsync(
        Guid memberId,
        IEnumerable<long> placeIds,
        CancellationToken cancellation
    )
    {
        long[] ids = [.. placeIds.Distinct()];
        var standing = await session.LoadManyAsync<Place>(cancellation, ids);
        var binned = await session.LoadManyAsync<BinnedPlace>(cancellation, ids);
        var places = standing.UnionBy(binned.Select(one => one.Place), place => place.Id);
        return places.Where(place => place.OwnerId != memberId).ToDictionary(place => place.Id, place => place.Details);
    }
}
