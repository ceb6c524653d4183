using Marten;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>
/// Describes suggestions in full, for the API and for a suggestion's own page. It loads their places whole, since it
/// compares every field to find the conflicts.
/// </summary>
internal sealed class SuggestionJsonMaker(
    IQuerySession session,
    Caller caller,
    PublicAddress address,
    TimeProvider clock
)
{
    /// <summary>Describes one suggestion, or passes a refusal on.</summary>
    public async Task<Result<SuggestionJson>> OfAsync(Result<Suggestion> found, CancellationToken cancellation)
    {
        if (found.IsRefused)
            return found.Refusal;

        var described = await ListAsync([found.Value], cancellation);
        return described.Count == 0 ? FindSuggestionsHandler.Missing : described[0];
    }

    /// <summary>Keeps their order, and leaves out the suggestions for a hidden place.</summary>
    public async Task<List<SuggestionJson>> ListAsync(
        IReadOnlyList<Suggestion> suggestions,
        CancellationToken cancellation
    )
    {
        List<long> placeIds = [.. suggestions.Select(suggestion => suggestion.PlaceId).Distinct()];
        var places = await session.LoadPublicPlacesAsync(placeIds, cancellation);
        var nameOf = await session.NamesAsync(suggestions.Select(made => (Guid?)made.AuthorId), cancellation);

        var described = suggestions.Join(
            places.Select(place => place.SeenBy(caller.Member)),
            suggestion => suggestion.PlaceId,
            place => place.Id,
            (suggestion, place) => Describe(suggestion, place, nameOf(suggestion.AuthorId))
        );
        return [.. described];
    }

    private static List<Difference> ChangesOf(Suggestion suggestion, Place place)
    {
        var conflicts = suggestion.ConflictsWith(place.Details);
        var fields = suggestion.FieldsToShow(isSpotConcealed: place.Exact is not null);
        return fields.ConvertAll(field =>
        {
            var difference = field.Between(suggestion.Before, suggestion.After);
            if (!conflicts.Contains(field))
                return difference;

            return difference with
            {
                ConflictsWith = field.Show(place.Details) ?? "",
            };
        });
    }

    private SuggestionJson Describe(Suggestion suggestion, Place place, string? author) =>
        new(
            suggestion.Id,
            address.Of(suggestion.Path),
            place.Id,
            place.Details.Title,
            place.Version,
            author,
            suggestion.Note,
            suggestion.Status,
            suggestion.CreatedAt.UtcDateTime,
            CanDecide: suggestion.IsWaitingFor(caller.SignedIn, clock.GetUtcNow()),
            ChangesOf(suggestion, place)
        );
}
