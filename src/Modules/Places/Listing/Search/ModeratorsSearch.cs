using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

internal static class ModeratorsSearch
{
    /// <summary>Gives the ids of the places that match a text, hidden ones too.</summary>
    public static async Task<List<long>> SearchWithHiddenAsync(
        this IQuerySession session,
        string text,
        Region region,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(
            new PlaceFilter { Search = PlaceSearch.Of(text, region) },
            session,
            cancellation
        );
        var publicIds = await session.ColumnAsync<long>(
            $"select id from places.listing where {matches.Condition} order by id desc limit {CappedCount.Most}",
            cancellation
        );

        // Hidden places have no search keys stored, and are few enough for their words to be read.
        var hidden = await session.RowsAsync(
            $"""
            select id, details - 'shape' - 'properties'
            from places.mt_doc_place, jsonb_to_record(data) stored (details jsonb)
            where is_hidden
            """,
            row => (Id: row.GetInt64(0), Details: session.Document<PlaceDetails>(row, 1)),
            cancellation
        );
        var wanted = SearchKeys.Stems(text).ToHashSet();
        var matchingHidden = hidden.Where(place => wanted.IsSubsetOf(SearchKeys.OfPlace(place.Details)));
        return [.. publicIds, .. matchingHidden.Select(place => place.Id)];
    }
}
