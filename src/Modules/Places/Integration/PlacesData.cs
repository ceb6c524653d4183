using System.IO.Compression;
using Marten;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Integration;

/// <summary>Writes this module's part of a member's data export.</summary>
internal sealed class PlacesData(IQuerySession session, PublicAddress address, IPhotoStore store) : IPersonalData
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

        await WriteSuggestionsAsync(memberId, archive, cancellation);
        await WriteImportPreviewAsync(memberId, archive, cancellation);
        await WriteRevisionsAsync(memberId, archive, cancellation);

        var othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        var othersPlaces = await session.LoadManyAsync<Place>(cancellation, othersIds);
        foreach (var place in places.Concat(othersPlaces))
            await WritePhotosAsync(memberId, place, archive, cancellation);
    }

    // What a member once wrote about another's place must not give away a spot that is fragile, or was so then.
    private static PlaceDetails Guarded(PlaceDetails written, PlaceDetails? othersNow)
    {
        if (othersNow is null)
            return written;
        return othersNow.IsFragile || written.IsFragile ? ExactSpot.Of(othersNow).Onto(written) : written;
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
            var authorId = photo.AuthorId ?? place.OwnerId;
            if (authorId != memberId || photo.Stored is null)
                continue;

            var content = await store.ReadAsync(photo.Stored, cancellation);
            if (content is not null)
                await archive.AddFileAsync($"places/photos/{place.Id}-{photo.Id}.webp", content, cancellation);
        }
    }

    /// <summary>Gives the present details of those of the places that are not the member's own.</summary>
    private async Task<Dictionary<long, PlaceDetails>> OthersDetailsAsync(
        Guid memberId,
        IEnumerable<long> placeIds,
        CancellationToken cancellation
    )
    {
        var places = await session.LoadManyAsync<Place>(cancellation, placeIds.Distinct());
        return places.Where(place => place.OwnerId != memberId).ToDictionary(place => place.Id, place => place.Details);
    }
}
