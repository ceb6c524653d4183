using Marten;
using Unpopular.Places.Contracts;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>Describes suggestions for the lists on pages, without loading their places.</summary>
internal sealed class SuggestionRowMaker(IQuerySession session, Caller caller, TimeProvider clock)
{
    /// <summary>Keeps their order, and leaves out the suggestions for a hidden place.</summary>
    public async Task<List<SuggestionRow>> ListAsync(
        IReadOnlyList<Suggestion> suggestions,
        CancellationToken cancellation
    )
    {
        List<long> placeIds = [.. suggestions.Select(suggestion => suggestion.PlaceId).Distinct()];
        var places = await session.LoadSummariesAsync(placeIds, cancellation);
        var concealedIds = await FindConcealedAsync(suggestions, cancellation);
        var nameOf = await session.NamesAsync(suggestions.Select(made => (Guid?)made.AuthorId), cancellation);

        return [.. suggestions.Join(places, suggestion => suggestion.PlaceId, place => place.Id, RowOf)];

        SuggestionRow RowOf(Suggestion suggestion, PlaceSummary place)
        {
            var fields = suggestion.FieldsToShow(isSpotConcealed: concealedIds.Contains(place.Id));
            return new SuggestionRow(
                suggestion.Path,
                place.Title,
                ChangedFields: string.Join(", ", fields.Select(field => field.Label.ToString())),
                Author: nameOf(suggestion.AuthorId),
                suggestion.CreatedAt.UtcDateTime,
                suggestion.Status,
                CanDecide: suggestion.IsWaitingFor(caller.SignedIn, clock.GetUtcNow())
            );
        }
    }

    /// <summary>
    /// Gives the ids of the fragile places whose spot the caller may not see. It asks the database only about those
    /// where a suggestion would change the spot, which is seldom.
    /// </summary>
    private async Task<IReadOnlyList<long>> FindConcealedAsync(
        IReadOnlyList<Suggestion> suggestions,
        CancellationToken cancellation
    )
    {
        var viewer = caller.SignedIn;
        if (viewer.Role >= Role.Moderator)
            return [];

        var forOthers = suggestions.Where(suggestion => suggestion.OwnerId != viewer.Id);
        var aboutTheSpot = forOthers.Where(suggestion => suggestion.Fields.Exists(field => field.IsOfSpot));
        long[] placeIds = [.. aboutTheSpot.Select(suggestion => suggestion.PlaceId)];
        if (placeIds.Length == 0)
            return [];

        return await session
            .Query<Place>()
            .Where(place => place.Id.IsOneOf(placeIds) && place.Details.IsFragile)
            .Select(place => place.Id)
            .ToListAsync(cancellation);
    }
}
