using FastEndpoints;
using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.Administer;

/// <param name="FromId">The duplicate, which goes.</param>
/// <param name="IntoId">The place that stays, with its own text.</param>
internal sealed record Merger(long? FromId, long? IntoId, string? Reason);

internal sealed class MergePlacesHandler(
    IDocumentSession session,
    PlaceWriter writer,
    IMartenOutbox outbox,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<Result<Done>> HandleAsync(Merger input, CancellationToken cancellation)
    {
        var places = await session.LockPlacesAsync([input.FromId ?? 0, input.IntoId ?? 0], cancellation);
        var (from, into) = (
            places.FirstOrDefault(place => place.Id == input.FromId),
            places.FirstOrDefault(place => place.Id == input.IntoId && place.Id != input.FromId)
        );
        var invalid = Refusal.Of(
            from is null or { IsHidden: true }
                ? new(
                    "fromId",
                    T(
                        "Трябва да е видимо място. Ако е скрито, първо го покажете или го изтрийте.",
                        "Must be a public place. Make a hidden one public first, or delete it."
                    )
                )
                : null,
            into is null or { IsHidden: true }
                ? new("intoId", T("Трябва да е друго, видимо място.", "Must be another place, and a public one."))
                : null,
            MeasureTaken.CheckReason(input.Reason, isNeeded: true)
        );
        if (invalid is not null)
            return invalid;
        if (from!.Photos.Count + into!.Photos.Count > Photo.MostOnAPlace)
            return Refusal.Conflict(
                T(
                    $"Заедно снимките са над {Photo.MostOnAPlace}. Първо махнете няколко.",
                    $"Together they have more than {Photo.MostOnAPlace} photos. Remove some first."
                )
            );

        if (from.Details.IsFragile && !into.Details.IsFragile)
            return Refusal.Conflict(
                T(
                    "Дубликатът е уязвимо място. Първо отбележете така и мястото, което остава.",
                    "The duplicate is a fragile place. First mark the one that stays as fragile too."
                )
            );

        await writer.MergeAsync(from, into, new Change(ChangeKind.Edited, caller.SignedIn.Id, clock.GetUtcNow()));
        var subject = $"{from.Details.Title} → {into.Details.Title}";
        await outbox.PublishAsync(
            MeasureTaken.By(caller.SignedIn, clock, Measure.Merge, from.Target, subject, input.Reason, from.OwnerId)
        );
        return await session.CommitAsync(cancellation);
    }
}

internal sealed class MergePlacesEndpoint(MergePlacesHandler handler)
    : ApiEndpoint<Merger, Done>(
        new(
            Http.POST,
            "/admin/places/merge",
            OpenTo.Moderators,
            new(
                new(
                    "Слива дубликат в друго място, което получава снимките, коментарите и харесванията му.",
                    "Merges a duplicate into another place, which gets its photos, comments and likes."
                )
            )
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(Merger request, CancellationToken cancellation) =>
        handler.HandleAsync(request, cancellation);
}
