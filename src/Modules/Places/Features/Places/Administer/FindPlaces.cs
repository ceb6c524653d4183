using FastEndpoints;
using Marten;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Administer;

internal sealed record AdminPlaceJson(
    long Id,
    string Title,
    string? City,
    string? Author,
    PlaceState State,
    DateTime CreatedAt
);

internal sealed class FindPlacesHandler(IQuerySession session)
{
    public Task<Result<Paged<AdminPlaceJson>>> ListAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish(
                (
                    Text: query.Text("q"),
                    State: query.Choice<PlaceState>("state"),
                    MemberId: query.Id("member"),
                    Page: Paging.Read(query)
                )
            )
            .MapAsync(async asked =>
            {
                var places = session.Query<Place>().AsQueryable();
                if (asked.MemberId is { } memberId)
                    places = places.Where(place => place.OwnerId == memberId);
                if (asked.State is { } state)
                {
                    var (isHidden, isWaiting) = (state != PlaceState.Public, state == PlaceState.Waiting);
                    places = places.Where(place => place.IsHidden == isHidden && place.IsWaiting == isWaiting);
                }

                if (asked.Text is { } text)
                {
                    var ids = await SearchAsync(text, cancellation);
                    places = places.Where(place => place.Id.IsOneOf(ids));
                }

                var page = await places
                    .OrderByDescending(place => place.Id)
                    .Select(place => place.Id)
                    .PageAsync(asked.Page, cancellation);
                var cards = await session.LoadCardsWithHiddenAsync(page.Items, cancellation);
                var nameOf = await session.NamesAsync(cards.Select(card => card.OwnerId), cancellation);
                var rows = cards.ConvertAll(card => new AdminPlaceJson(
                    card.Id,
                    card.Title,
                    card.City,
                    nameOf(card.OwnerId),
                    card.State,
                    card.CreatedAt.UtcDateTime
                ));
                return new Paged<AdminPlaceJson>(rows, page.Next);
            });

    private async Task<long[]> SearchAsync(string text, CancellationToken cancellation)
    {
        var found = await session.SearchWithHiddenAsync(text, cancellation);
        return Digits.Parse(text) is { } id ? [.. found, id] : [.. found];
    }
}

internal sealed class FindPlacesEndpoint(FindPlacesHandler handler)
    : ApiEndpoint<Paged<AdminPlaceJson>>(
        new(
            Http.GET,
            "/admin/places",
            OpenTo.Moderators,
            new(
                new("Търси във всички места, и в скритите.", "Searches all places, hidden ones too."),
                new("q", new("Думи или номер.", "Words, or an id.")),
                new("state", new("Само такива.", "Only these.")) { Choices = WireName.All<PlaceState>() },
                new("member", new("Само на този член.", "Only this member's.")),
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<AdminPlaceJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}
