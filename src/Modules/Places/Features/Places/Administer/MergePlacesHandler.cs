using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.Administer;

/// <summary>Merges a duplicate into the place that stays, and logs it as a moderator's measure.</summary>
internal sealed class MergePlacesHandler(
    IDocumentSession session,
    PlaceWriter writer,
    IMartenOutbox outbox,
    Caller caller,
    TimeProvider clock
)
{
    private static FieldError DuplicateIsNotPublic =>
        new(
            "fromId",
            T(
                "Трябва да е видимо място. Ако е скрито, първо го покажете или го изтрийте.",
                "Must be a public place. Make a hidden one public first, or delete it."
            )
        );

    private static FieldError KeptIsNotAnotherPublic =>
        new("intoId", T("Трябва да е друго, видимо място.", "Must be another place, and a public one."));

    private static Refusal TooManyPhotos =>
        Refusal.Conflict(
            T(
                $"Заедно снимките са над {Photo.MostOnAPlace}. Първо махнете няколко.",
                $"Together they have more than {Photo.MostOnAPlace} photos. Remove some first."
            )
        );

    private static Refusal WouldRevealFragileSpot =>
        Refusal.Conflict(
            T(
                "Дубликатът е уязвимо място. Първо отбележете така и мястото, което остава.",
                "The duplicate is a fragile place. First mark the one that stays as fragile too."
            )
        );

    public async Task<Result<Done>> HandleAsync(Merger merger, CancellationToken cancellation)
    {
        long?[] ids = [merger.FromId, merger.IntoId];
        var locked = await session.LockPlacesAsync(ids.OfType<long>(), cancellation);
        var publicPlaces = locked.Where(place => !place.IsHidden).ToList();
        var duplicate = publicPlaces.Find(place => place.Id == merger.FromId);
        var kept = publicPlaces.Find(place => place.Id == merger.IntoId && place.Id != merger.FromId);

        var invalid = Refusal.Of(
            duplicate is null ? DuplicateIsNotPublic : null,
            kept is null ? KeptIsNotAnotherPublic : null,
            MeasureTaken.CheckReason(merger.Reason, isNeeded: true)
        );
        if (invalid is not null)
            return invalid;

        return await MergeAsync(duplicate!, kept!, merger.Reason, cancellation);
    }

    private async Task<Result<Done>> MergeAsync(
        Place duplicate,
        Place kept,
        string? reason,
        CancellationToken cancellation
    )
    {
        if (duplicate.Photos.Count + kept.Photos.Count > Photo.MostOnAPlace)
            return TooManyPhotos;
        if (duplicate.Details.IsFragile && !kept.Details.IsFragile)
            return WouldRevealFragileSpot;

        var moderator = caller.SignedIn;
        var change = new Change(ChangeKind.Edited, moderator.Id, clock.GetUtcNow());
        await writer.MergeAsync(duplicate, kept, change, cancellation);

        var subject = $"{duplicate.Details.Title} → {kept.Details.Title}";
        var taken = MeasureTaken.By(
            moderator,
            clock,
            Measure.Merge,
            duplicate.Target,
            subject,
            reason,
            duplicate.OwnerId
        );
        await outbox.PublishAsync(taken);
        return await session.CommitAsync(cancellation);
    }
}
