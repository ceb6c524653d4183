using Marten;

namespace Unpopular.Places.Administer;

/// <summary>Searches all places for a moderator, the hidden ones too, and gives the newest first.</summary>
internal sealed class FindPlacesHandler(IQuerySession session, Region region)
{
    public async Task<Result<Paged<AdminPlaceJson>>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var search = ReadSearch(query);
        if (search.IsRefused)
            return search.Refusal;

        var matching = await MatchingAsync(search.Value, cancellation);
        var newestFirst = matching.OrderByDescending(place => place.Id).Select(place => place.Id);
        var ids = await newestFirst.PageAsync(search.Value.PageNumber, cancellation);

        var cards = await session.LoadCardsWithHiddenAsync(ids.Items, cancellation);
        var nameOf = await session.NamesAsync(cards.Select(card => card.OwnerId), cancellation);
        var rows = cards.ConvertAll(card => AdminPlaceJson.Of(card, nameOf(card.OwnerId)));
        return new Paged<AdminPlaceJson>(rows, ids.Next);
    }

    private static Result<Search> ReadSearch(QueryReader query)
    {
        var search = new Search(
            Text: query.Text("q"),
            State: query.Choice<PlaceState>("state"),
            MemberId: query.Id("member"),
            PageNumber: Paging.Read(query)
        );
        return query.Finish(search);
    }

    private async Task<IQueryable<Place>> MatchingAsync(Search search, CancellationToken cancellation)
    {
        IQueryable<Place> places = session.Query<Place>();
        if (search.MemberId is { } memberId)
            places = places.Where(place => place.OwnerId == memberId);

        if (search.State is { } state)
        {
            // A place that waits for approval is hidden as well.
            var isHidden = state != PlaceState.Public;
            var isWaiting = state == PlaceState.Waiting;
            places = places.Where(place => place.IsHidden == isHidden && place.IsWaiting == isWaiting);
        }

        if (search.Text is { } text)
        {
            var ids = await FindIdsAsync(text, cancellation);
            places = places.Where(place => place.Id.IsOneOf(ids));
        }

        return places;
    }

    /// <summary>A text that is a number also finds the place with that id.</summary>
    private async Task<long[]> FindIdsAsync(string text, CancellationToken cancellation)
    {
        var ids = await session.SearchWithHiddenAsync(text, region, cancellation);
        if (Digits.Parse(text) is { } id)
            ids.Add(id);
        return [.. ids];
    }

    private sealed record Search(string? Text, PlaceState? State, Guid? MemberId, int PageNumber);
}
