using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>
/// A writer's fragile spots, so that nothing they add shows one openly. A member's are only their
/// own, or they could find another's spot by trying points.
/// </summary>
internal sealed class KnownSpots(IReadOnlyList<KnownSpot> spots)
{
    /// <param name="writer">It is null for the operator, whose spots are all.</param>
    public static async Task<KnownSpots> OfAsync(Member? writer, IQuerySession session, CancellationToken cancellation)
    {
        Sql isVisible = $"true";
        if (writer is not null)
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

    public bool AreGivenAwayBy(PlaceDetails fromFile) => GivenAwayBy(fromFile) is not null;

    /// <summary>
    /// A file may still have the title that the place had before it was edited, so its point is enough.
    /// </summary>
    public Place GuardFromFile(Place place) => InCircleOf(GivenAwayBy(place.Details), place);

    /// <summary>Someone who sets another title beside the spot by hand means another place.</summary>
    public Place Guard(Place place) => InCircleOf(spots.FirstOrDefault(spot => spot.IsNamedBy(place.Details)), place);

    // The circle is the same, since two circles around one point would narrow it down.
    private static Place InCircleOf(KnownSpot? spot, Place place)
    {
        if (spot is null)
            return place;

        // A row without a name is titled with its coordinates.
        var details = place.Details with { IsFragile = true };
        if (FragileSpot.CheckTitle(details) is not null)
            details = details with { Title = spot.Title };

        return place with
        {
            Details = details,
            CircleCentre = spot.CircleCentre,
        };
    }

    private KnownSpot? GivenAwayBy(PlaceDetails fromFile) =>
        spots.FirstOrDefault(spot => spot.IsAtPointOf(fromFile) || spot.IsNamedBy(fromFile));
}
