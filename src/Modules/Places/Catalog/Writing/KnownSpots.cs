using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>
/// The fragile spots that a writer may see, so that nothing they add stands openly on one. A member's are only their
/// own, or they could find another's spot by trying points.
/// </summary>
internal sealed class KnownSpots(IReadOnlyList<KnownSpot> spots)
{
    /// <param name="writer">It is null for the operator, who may see all, as a moderator may.</param>
    public static async Task<KnownSpots> OfAsync(Member? writer, IQuerySession session, CancellationToken cancellation)
    {
        Sql isVisible = $"true";
        if (writer is { Role: Role.Member })
            isVisible = $"owner_id = {writer.Id}";

        // The first condition is spelt as its index is.
        var spots = await session.RowsAsync(
            $"""
            select jsonb_build_object(
                'id', id, 'title', place -> 'details' -> 'title', 'position', place -> 'exact' -> 'position',
                'circleCentre', place -> 'circleCentre', 'isInBin', is_in_bin)
            from (
                select id, data place, false is_in_bin from places.mt_doc_place
                where (data -> 'details' ->> 'isFragile')::boolean and {isVisible}
                union all
                select id, data -> 'place', true from places.mt_doc_binnedplace
                where (data -> 'place' -> 'details' ->> 'isFragile')::boolean and {isVisible}
            ) fragile
            """,
            row => session.Document<KnownSpot>(row, 0),
            cancellation
        );
        return new KnownSpots(spots);
    }

    public KnownSpot? RepeatedBy(PlaceDetails details) => spots.FirstOrDefault(spot => spot.IsRepeatedBy(details));

    public bool AreGivenAwayBy(PlaceDetails details) => spots.Any(spot => spot.IsGivenAwayBy(details));

    /// <summary>
    /// Makes a revealed place fragile if it stands on another's known spot. It gets the same circle, since two circles
    /// around one point would narrow it down.
    /// </summary>
    public Place Guard(Place place)
    {
        var spot = spots.FirstOrDefault(other => other.Id != place.Id && other.IsGivenAwayBy(place.Details));
        if (spot is null)
            return place;

        return place with
        {
            Details = place.Details with { IsFragile = true },
            CircleCentre = spot.CircleCentre,
        };
    }
}
