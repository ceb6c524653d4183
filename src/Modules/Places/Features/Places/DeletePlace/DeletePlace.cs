using FastEndpoints;
using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.Places.SuggestEdit;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.DeletePlace;

internal sealed class DeletePlaceHandler(IDocumentSession session, IMartenOutbox outbox, PlaceChanges changes)
{
    /// <summary>Queues the deletion of a locked place with all that hangs on it, and gives the messages to publish.</summary>
    public static List<object> Erase(Place place, IDocumentSession session)
    {
        EraseRecords(place, session);
        return
        [
            new PlaceDeleted(place.Id),
            .. place
                .AllPhotos.Select(photo => photo.Stored)
                .OfType<StoredPhoto>()
                .Select(stored => new DeletePhoto(stored)),
        ];
    }

    public static void EraseRecords(Place place, IDocumentSession session)
    {
        session.Delete(place);
        Listing.Replace(session, [place.Id], []);
        session.DeleteWhere<Revision>(revision => revision.PlaceId == place.Id);
        session.DeleteWhere<Suggestion>(suggestion => suggestion.PlaceId == place.Id);
    }

    /// <param name="query">May hold a moderator's reason.</param>
    public Task<Result<Done>> HandleAsync(string? id, QueryReader query, CancellationToken cancellation) =>
        query.Finish(query.Text("reason", 1_000) ?? "").ThenAsync(reason => DeleteAsync(id, reason, cancellation));

    private async Task<Result<Done>> DeleteAsync(string? id, string reason, CancellationToken cancellation) =>
        await (await changes.LockEditableAsync(id, cancellation)).MapAsync(async place =>
        {
            foreach (var message in Erase(place, session))
                await outbox.PublishAsync(message);
            await changes.LogAsync(place, Measure.Delete, reason);
            return await session.CommitAsync(cancellation);
        });
}

internal sealed class DeletePlaceEndpoint(DeletePlaceHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/places/{id}",
            OpenTo.Verified,
            new(
                new("Изтрива място със снимките и историята му.", "Deletes a place with its photos and history."),
                GetPlaceEndpoint.Id,
                Reason
            )
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter Reason = new(
        "reason",
        new("От модератор: защо. Авторът я получава.", "From a moderator: why. The author is told it.")
    );

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), Parameters, cancellation);
}
