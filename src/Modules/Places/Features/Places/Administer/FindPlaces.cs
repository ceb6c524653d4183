using FastEndpoints;
using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.Search;
using Unpopular.Places.SuggestEdit;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Administer;

internal enum PlaceState
{
    Public,
    Hidden,
    Waiting,
}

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
    public static PlaceState StateOf(Place place) =>
        place.IsWaiting ? PlaceState.Waiting
        : place.IsHidden ? PlaceState.Hidden
        : PlaceState.Public;

    public static string Label(PlaceState state) =>
        state switch
        {
            PlaceState.Waiting => T("чака одобрение", "waiting for approval"),
            PlaceState.Hidden => T("скрито", "hidden"),
            _ => T("видимо", "public"),
        };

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

                var page = await places.OrderByDescending(place => place.Id).PageAsync(asked.Page, cancellation);
                var nameOf = await session.NamesAsync(page.Items.Select(place => place.OwnerId), cancellation);
                return page.Map(place => new AdminPlaceJson(
                    place.Id,
                    place.Details.Title,
                    place.Details.City,
                    nameOf(place.OwnerId),
                    StateOf(place),
                    place.CreatedAt.UtcDateTime
                ));
            });

    // Hidden places have no search keys, and are few enough to be read.
    private async Task<long[]> SearchAsync(string text, CancellationToken cancellation)
    {
        var matches = await Matches.OfAsync(new() { Text = text }, session, cancellation);
        var found = await session.ColumnAsync<long>(
            $"select id from places.listing where {matches.Condition} order by id desc limit {Matches.MostCounted}",
            cancellation
        );
        var hidden = await session.Query<Place>().Where(place => place.IsHidden).ToListAsync(cancellation);
        return
        [
            .. found,
            .. hidden
                .Where(place => !SearchKeys.Stems(text).Except(SearchKeys.OfPlace(place.Details)).Any())
                .Select(place => place.Id),
            Digits.Parse(text) ?? 0,
        ];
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
