using System.Globalization;
using Marten;

namespace Unpopular.Places.Contribute.ReviewHistory;

/// <summary>Makes a new version of a place that is like an old one.</summary>
internal sealed class RevertHandler(IDocumentSession session, PlaceChanges changes)
{
    /// <param name="oldVersion">The number of the version to restore, as it stands in the request.</param>
    public async Task<Result<Place>> HandleAsync(
        string? id,
        string? oldVersion,
        Reversion known,
        CancellationToken cancellation
    )
    {
        var locked = await changes.LockEditableAsync(id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        var old = await FindRevisionAsync(place, oldVersion, cancellation);
        if (old is null)
            return Refusal.NotFound(T("Мястото няма такава версия.", "The place has no such version."));
        if (known.Version is null)
            return PlaceRefusals.NoVersion;
        if (known.Version != place.Version)
            return PlaceRefusals.Outdated(place);

        // A fragile place stays fragile, or going back would give its spot away.
        var details = old.Details with { IsFragile = old.Details.IsFragile || place.Details.IsFragile };
        if (FragileSpot.CheckTitle(details) is { } titleError)
            return Refusal.Invalid(titleError);

        var reverted = place with { Details = details, Photos = RevertPhotos(place, old) };
        return await changes.CommitAsync(place, reverted, ChangeKind.Reverted, cancellation);
    }

    /// <summary>The photos get their old order and labels, but none is deleted or brought back.</summary>
    private static List<Photo> RevertPhotos(Place place, Revision old)
    {
        var asTheyWere = PhotoChoice.Pick(old.Photos.Select(PhotoChoice.Of), available: place.Photos);
        var addedSince = place.Photos.ExceptBy(old.Photos.Select(photo => photo.Id), photo => photo.Id);
        return [.. asTheyWere, .. addedSince];
    }

    private async Task<Revision?> FindRevisionAsync(Place place, string? version, CancellationToken cancellation)
    {
        if (!int.TryParse(version, CultureInfo.InvariantCulture, out var number))
            return null;

        return await session.LoadRevisionAsync(place, number, cancellation);
    }
}
