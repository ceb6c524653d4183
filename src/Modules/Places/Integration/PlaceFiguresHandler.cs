using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Integration;

/// <summary>Answers with this module's part of the moderators' overview.</summary>
public static class PlaceFiguresHandler
{
    public static async Task<FoundFigures> Handle(
        GetPlaceFigures query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        Sql photoDates = $"""
            select (photo ->> 'addedAt')::timestamptz
            from places.mt_doc_place, jsonb_array_elements(data -> 'photos') photo
            where not is_hidden
            """;
        var places = await session.TallyPlacesAsync(query.Now, cancellation);
        var photos = await session.TallyAsync(photoDates, query.Now, cancellation);

        return new FoundFigures([
            Figure.Of("places", T("места", "places"), places),
            Figure.Of("photos", T("снимки", "photos"), photos),
        ]);
    }

    public static async Task<WaitingPlaces> Handle(
        GetWaitingPlaces _,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var ids = await WaitingIdsAsync(session, cancellation);
        return new WaitingPlaces(ids.Count, LatestId: ids.DefaultIfEmpty().Max(), PagePaths.WaitingPlaces);
    }

    public static async Task<FoundGauges> Handle(
        GetPlaceGauges _,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var places = await WaitingIdsAsync(session, cancellation);
        var suggestions = await session
            .Query<Suggestion>()
            .CountAsync(suggestion => suggestion.Status == SuggestionStatus.Waiting, cancellation);

        return new FoundGauges([
            new Gauge(
                "waitingPlaces",
                T("места за одобрение", "places to approve"),
                places.Count,
                PagePaths.WaitingPlaces
            ),
            new Gauge(
                "waitingSuggestions",
                T("чакащи предложения", "waiting suggestions"),
                suggestions,
                PagePaths.AdminSuggestions
            ),
        ]);
    }

    private static Task<IReadOnlyList<long>> WaitingIdsAsync(IQuerySession session, CancellationToken cancellation) =>
        session
            .Query<Place>()
            .Where(place => place.IsHidden && place.IsWaiting)
            .Select(place => place.Id)
            .ToListAsync(cancellation);
}
