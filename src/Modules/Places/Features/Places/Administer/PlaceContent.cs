using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.Places.DeletePlace;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Places.Administer;

public static class PlaceContentHandler
{
    public static async Task<FoundContent> Handle(
        FindPlaceContent query,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var found = new Dictionary<Target, Content>();
        foreach (var target in query.Targets)
        {
            if (await new PlaceContent(session, outbox).FindAsync(target, cancellation) is { } content)
                found[target] = content;
        }

        return new FoundContent(found);
    }

    public static async Task<MeasureOutcome> Handle(
        ModeratePlace command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var applied = await new PlaceContent(session, outbox).ApplyAsync(command.Taken, cancellation);
        return new MeasureOutcome(applied.Refusal);
    }
}

internal sealed class PlaceContent(IDocumentSession session, IMessageBus outbox)
{
    public async Task<Content?> FindAsync(Target target, CancellationToken cancellation)
    {
        if (
            await PlaceIdOfAsync(target, cancellation) is not { } id
            || (await session.LoadAsync<Place>(id, cancellation))?.AsShown() is not { } place
        )
            return null;
        var hiddenPhoto = place.HiddenPhotos.FirstOrDefault(hidden => hidden.Photo.Id == target.Id)?.Photo.Hidden();
        var photo =
            target.Type == TargetType.Photo ? hiddenPhoto ?? place.Photos.FirstOrDefault(shown => shown.Id == target.Id)
            : place.Photos.Count > 0 ? place.Photos[0]
            : null;
        var (own, text, isHidden) =
            target.Type == TargetType.Photo
                ? (target, $"{photo?.Caption}\n{photo?.Credit}", hiddenPhoto is not null)
                : (place.Target, $"{place.Details.City}\n{place.Details.Description}", place.IsHidden);
        return new(
            own,
            place.Details.Title,
            text.Trim(),
            place.Path,
            (own == place.Target ? null : photo?.AuthorId) ?? place.OwnerId,
            isHidden || place.IsHidden,
            [isHidden ? Measure.Restore : Measure.Hide, Measure.Delete]
        )
        {
            Picture = photo?.Stored,
            PictureUrl = photo?.UrlAt(480),
            EditPath = $"/places/{place.Id}/edit",
        };
    }

    public async Task<Result<Done>> ApplyAsync(MeasureTaken taken, CancellationToken cancellation)
    {
        var target = taken.Target!;
        var measure = taken.Measure;
        if (
            await PlaceIdOfAsync(target, cancellation) is not { } id
            || await session.LockPlacesAsync([id], cancellation) is not [var place]
        )
            return GetPlaceHandler.Missing;

        List<object> messages =
            target.Type == TargetType.Photo ? ApplyToPhoto(place, target.Id, taken)
            : measure == Measure.Delete ? DeletePlaceHandler.Erase(place, session)
            :
            [
                session.SavePlaces([place with { IsHidden = measure == Measure.Hide, IsWaiting = false }]),
                new VisibilityChanged(place.Id),
            ];
        foreach (var message in messages.Append(taken))
            await outbox.PublishAsync(message);
        return Done.Value;
    }

    // A hidden photo leaves the place's own list, so nothing that shows photos has to think of it.
    private List<object> ApplyToPhoto(Place place, string photoId, MeasureTaken taken)
    {
        var measure = taken.Measure;
        var (photos, hidden) = (place.Photos.ToList(), place.HiddenPhotos.ToList());
        var index = photos.FindIndex(photo => photo.Id == photoId);
        if ((index >= 0 ? new(photos[index], index) : hidden.Find(other => other.Photo.Id == photoId)) is not { } moved)
            return [];
        photos.Remove(moved.Photo);
        hidden.Remove(moved);
        if (measure == Measure.Hide)
            hidden.Add(moved);
        if (measure == Measure.Restore)
            photos.Insert(Math.Min(moved.Index, photos.Count), moved.Photo);

        var changed = session.Supersede(
            place,
            place with
            {
                Photos = photos,
                HiddenPhotos = hidden,
            },
            new(ChangeKind.Edited, taken.ActorId, taken.At)
        );
        return
        [
            session.SavePlaces([changed]),
            measure == Measure.Delete && moved.Photo.Stored is { } stored
                ? new DeletePhoto(stored)
                : new VisibilityChanged(place.Id),
        ];
    }

    private async Task<long?> PlaceIdOfAsync(Target target, CancellationToken cancellation) =>
        target.Type == TargetType.Place ? Digits.Parse(target.Id)
        : await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where photo_ids @> {new[] { target.Id }}::text[] limit 1",
            cancellation
        )
            is [var id]
            ? id
        : null;
}
