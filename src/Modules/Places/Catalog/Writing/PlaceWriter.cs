using Marten;
using Marten.Patching;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Places.Catalog;

/// <summary>
/// The one writer of places. It conceals a fragile spot, keeps the history, the listing and the photos' files in step,
/// and publishes the events. Its caller locks a stored place first, decides who may change it, and commits.
/// </summary>
internal sealed class PlaceWriter(IDocumentSession session, IMessageBus outbox)
{
    /// <summary>The most places to save at once.</summary>
    public const int BatchSize = 500;

    /// <summary>Tells whether a revision would differ from the stored version in anything that a reader sees.</summary>
    public static bool WouldChange(Place before, Place after) =>
        Difference.Between(Revision.Of(before), Revision.Of(after.KeepingSpotOf(before))).Count > 0;

    /// <summary>Stores new places, or changes that make no new version.</summary>
    public async Task SaveAsync(params IEnumerable<Place> changed)
    {
        Place[] places = [.. changed.Select(place => place.Derived())];
        long[] ids = [.. places.Select(place => place.Id)];
        session.Store(places);
        ListingWriter.Replace(session, ids, places.Where(place => !place.IsHidden));

        await outbox.PublishAsync(new PlacesSaved(ids));
        foreach (var place in places.Where(HasFilesToHide))
            await outbox.PublishAsync(new VisibilityChanged(place.Id));
    }

    /// <summary>
    /// Stores a new version of a place. A photo that it drops goes to the bin, unless its author drops it.
    /// </summary>
    public async Task<Place> ReviseAsync(Place before, Place after, Change change)
    {
        var revised = Supersede(before, after, change);
        await ReplaceAsync(before, revised);
        foreach (var photo in Dropped(before, revised))
            await DropAsync(before, photo, change);

        return revised;
    }

    /// <summary>
    /// Keeps the old version in the history, and gives the new one. An import saves many of these at once, and all
    /// others call <see cref="ReviseAsync"/>.
    /// </summary>
    public Place Supersede(Place before, Place after, Change change)
    {
        session.Store(Revision.Of(before));

        var next = after.KeepingSpotOf(before).Derived();
        return next with { Version = before.Version + 1, LastChange = change };
    }

    /// <summary>Stores a change in what shows of a place, which makes no new version.</summary>
    public async Task ReplaceAsync(Place before, Place after)
    {
        await SaveAsync(after);

        // Saving has already asked for the files to move if any are still hidden.
        var mustShowFiles = HasFilesToHide(before) && !HasFilesToHide(after);
        if (mustShowFiles)
            await outbox.PublishAsync(new VisibilityChanged(after.Id));
    }

    /// <summary>Hides a place or makes it public. Either ends its wait for approval.</summary>
    public Task SetHiddenAsync(Place place, bool isHidden) =>
        ReplaceAsync(place, place with { IsHidden = isHidden, IsWaiting = false, IsHiddenWithAuthor = false });

    /// <summary>Deletes a member's photos from another's place, without making a new version.</summary>
    public async Task ErasePhotosOfAsync(Place place, Guid authorId)
    {
        var without = place.WithoutPhotosOf(authorId);
        await ReplaceAsync(place, without);
        await DeleteFilesAsync(Dropped(place, without));
    }

    /// <summary>Takes a place and its suggestions away, but leaves its history and its photos' files.</summary>
    public void Withdraw(Place place)
    {
        session.Delete(place);
        ListingWriter.Replace(session, [place.Id], []);
        session.DeleteWhere<Suggestion>(suggestion => suggestion.PlaceId == place.Id);
    }

    /// <summary>Deletes a place for good. Others call <see cref="PlaceBin"/>, which clears the bin of it too.</summary>
    public async Task DeleteAsync(Place place)
    {
        DeleteRecords(place);
        session.DeleteWhere<MergedPlace>(merged => merged.IntoId == place.Id);
        await outbox.PublishAsync(new PlaceDeleted(place.Id, place.IsHidden ? null : place.Details.Title));
        await DeleteFilesAsync(place.AllPhotos);
    }

    public async Task DeleteFilesAsync(IEnumerable<Photo> photos)
    {
        foreach (var stored in photos.Select(photo => photo.Stored).OfType<StoredPhoto>())
            await outbox.PublishAsync(new DeletePhoto(stored));
    }

    /// <summary>Gives the photos and views of a duplicate to the place that stays, and leads its links there.</summary>
    public async Task MergeAsync(Place duplicate, Place kept, Change change, CancellationToken cancellation)
    {
        foreach (var binned in await session.BinnedPhotosOfAsync(duplicate.Id, cancellation))
            session.Store(binned with { PlaceId = kept.Id, Photo = Credited(binned.Photo, duplicate) });

        DeleteRecords(duplicate);
        var dropped = new DroppedText(duplicate.Concealed().Details, duplicate.OwnerId, change.At);
        session.Store(new MergedPlace(duplicate.Id, kept.Id) { Dropped = dropped });
        session.Patch<MergedPlace>(earlier => earlier.IntoId == duplicate.Id).Set(earlier => earlier.IntoId, kept.Id);
        await ReviseAsync(kept, Joined(duplicate, kept), change);

        // The duplicate's files may still have been waiting to move, and only the place that stays can finish that.
        await outbox.PublishAsync(new VisibilityChanged(kept.Id));
        await outbox.PublishAsync(new PlacesMerged(duplicate.Id, kept.Id, kept.OwnerId));
    }

    public void SetLikes(Place place, int likes, long sequence)
    {
        session.Store(place with { Likes = likes, LikesSequence = sequence });
        ListingWriter.SetLikes(session, place.Id, likes, place.Views);
    }

    /// <summary>Locks the places itself, and adds in SQL, so that no document has to be loaded.</summary>
    public async Task AddViewsAsync(IReadOnlyDictionary<long, int> viewsByPlace, CancellationToken cancellation)
    {
        long[] ids = [.. viewsByPlace.Keys];
        int[] views = [.. viewsByPlace.Values];
        await session.LockPlaceRowsAsync(ids, cancellation);

        var scores = await session.RowsAsync(
            $"""
            update places.mt_doc_place
            set data = jsonb_set(data, array['views'], to_jsonb((data ->> 'views')::bigint + added.views))
            from unnest({ids}, {views}) added (place_id, views)
            where id = added.place_id
            returning id, (data ->> 'likes')::int, (data ->> 'views')::bigint
            """,
            row => KeyValuePair.Create(row.GetInt64(0), GemScore.Of(likes: row.GetInt32(1), views: row.GetInt64(2))),
            cancellation
        );
        ListingWriter.SetGemScores(session, scores.ToDictionary());
    }

    private static bool HasFilesToHide(Place place) =>
        place.HiddenPhotos.Count > 0 || (place.IsHidden && place.Photos.Any(photo => photo.Stored is not null));

    private static IEnumerable<Photo> Dropped(Place before, Place after) =>
        before.AllPhotos.ExceptBy(after.PhotoIds, photo => photo.Id);

    private static Place Joined(Place duplicate, Place kept)
    {
        var hiddenPhotos = duplicate.HiddenPhotos.Select(hidden =>
            hidden with
            {
                Photo = Credited(hidden.Photo, duplicate),
            }
        );
        return kept with
        {
            Photos = [.. kept.Photos, .. duplicate.Photos.Select(photo => Credited(photo, duplicate))],
            HiddenPhotos = [.. kept.HiddenPhotos, .. hiddenPhotos],
            Views = kept.Views + duplicate.Views,
        };
    }

    // A photo without an author belongs to its place's author, so a moved photo must name its own.
    private static Photo Credited(Photo photo, Place from) =>
        photo with
        {
            AuthorId = from.AuthorOf(photo) ?? Guid.Empty,
        };

    private async Task DropAsync(Place place, Photo photo, Change change)
    {
        if (change.AuthorId is not { } editorId || editorId == place.AuthorOf(photo))
        {
            await DeleteFilesAsync([photo]);
            return;
        }

        session.Store(BinnedPhoto.Of(place, photo, new Deletion(editorId, change.At)));
        await outbox.PublishAsync(new VisibilityChanged(place.Id));
    }

    private void DeleteRecords(Place place)
    {
        Withdraw(place);
        session.DeleteWhere<Revision>(revision => revision.PlaceId == place.Id);
    }
}
