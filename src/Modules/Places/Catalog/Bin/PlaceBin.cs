using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Places.Catalog;

/// <summary>
/// Puts places in the bin, brings places and photos back, and erases them for good. Its caller locks them first,
/// decides who may do so, and commits.
/// </summary>
internal sealed class PlaceBin(IDocumentSession session, IMessageBus outbox)
{
    private readonly PlaceWriter _writer = new(session, outbox);

    private static Refusal FeatureIdIsTaken =>
        Refusal.Conflict(
            T(
                "Междувременно друго място на автора е получило същия id в GeoJSON. Първо изтрийте него.",
                "Another of its author's places has been given the same GeoJSON id meanwhile. Delete that one first."
            )
        );

    private static Refusal NoRoomForPhoto =>
        Refusal.Conflict(
            T(
                $"Мястото вече има {Photo.MostOnAPlace} снимки. Първо махнете една.",
                $"The place has {Photo.MostOnAPlace} photos already. Remove one first."
            )
        );

    public async Task PutAsync(Place place, Deletion deletion, CancellationToken cancellation)
    {
        var suggestions = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.PlaceId == place.Id)
            .ToListAsync(cancellation);

        _writer.Withdraw(place);
        session.Store(new BinnedPlace(place.Id, place.Concealed(), suggestions, deletion));
        await outbox.PublishAsync(new VisibilityChanged(place.Id));
    }

    /// <summary>The place comes back as it was, so one that was hidden is still hidden.</summary>
    public async Task<Refusal?> RestoreAsync(BinnedPlace binned, CancellationToken cancellation)
    {
        if (await IsFeatureIdTakenAsync(binned.Place, cancellation))
            return FeatureIdIsTaken;

        session.Delete(binned);
        session.Store(binned.Suggestions.AsEnumerable());
        await _writer.SaveAsync(binned.Place);
        await outbox.PublishAsync(new VisibilityChanged(binned.Id));
        await outbox.PublishAsync(new PlaceRestored(binned.Id));
        return null;
    }

    public async Task<Result<Place>> RestoreAsync(BinnedPhoto binned, Place place, Change change)
    {
        if (!binned.WasHidden && place.Photos.Count >= Photo.MostOnAPlace)
            return NoRoomForPhoto;

        session.Delete(binned);
        await outbox.PublishAsync(new VisibilityChanged(place.Id));
        return await _writer.ReviseAsync(place, binned.Onto(place), change);
    }

    /// <summary>Erases a place, in the bin or not, with its history and all its photos.</summary>
    public async Task EraseAsync(Place place, CancellationToken cancellation)
    {
        foreach (var photo in await session.BinnedPhotosOfAsync(place.Id, cancellation))
            await EraseAsync(photo);

        session.Delete<BinnedPlace>(place.Id);
        await _writer.DeleteAsync(place);
    }

    public async Task EraseAsync(BinnedPhoto binned)
    {
        session.Delete(binned);
        await _writer.DeleteFilesAsync([binned.Photo]);
    }

    /// <summary>Erases what a former member had in another's place that waits in the bin.</summary>
    public async Task EraseTracesAsync(BinnedPlace binned, Guid memberId, bool keepsPhotos)
    {
        var place = keepsPhotos ? binned.Place : binned.Place.WithoutPhotosOf(memberId);
        var suggestions = binned.Suggestions.Where(suggestion => suggestion.AuthorId != memberId);

        session.Store(binned with { Place = place, Suggestions = [.. suggestions] });
        await _writer.DeleteFilesAsync(binned.Place.AllPhotos.Except(place.AllPhotos));
    }

    private async Task<bool> IsFeatureIdTakenAsync(Place place, CancellationToken cancellation)
    {
        if (place.FeatureKey is not { } key)
            return false;

        return await session.Query<Place>().AnyAsync(other => other.FeatureKey == key, cancellation);
    }
}
