using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// The end of a rebuild, which makes the sums and the words agree with the listing. One statement measures how far
/// the sums have drifted, and a later one adds that. Writes in between change both sides alike, so they need not wait.
/// </summary>
internal static class ListingRepairs
{
    private static Sql WholeListing => $"places.listing";

    public static async Task QueueAsync(IDocumentSession session, CancellationToken cancellation)
    {
        var orphanIds = await session.ColumnAsync<long>(
            $"select id from places.listing where not exists (select from places.mt_doc_place where id = listing.id)",
            cancellation
        );

        // The slow reading comes first, because other writers wait from the moment that this one takes its turn.
        ForgetUnusedWords(session);
        MeasureFacetDrift(session);
        MeasureCellDrift(session);

        // This also takes the writers' turn, which the changes to the sums need even when no row is orphaned.
        ListingWriter.Replace(session, [.. orphanIds], []);
        session.Queue(ListingSums.AddToFacets($"select * from facet_drift"));
        session.Queue(ListingSums.AddToCells($"select * from cell_drift"));
        session.Queue($"delete from places.facets where places = 0 and facet <> {Facet.AllPlaces}");
        session.Queue($"delete from places.cells where places = 0");
    }

    private static void ForgetUnusedWords(IDocumentSession session)
    {
        session.Queue(
            $"""
            create temporary table unused_words on commit drop as
            select stem from places.words
            except
            select word from ts_stat('select all_keys from places.listing')
            """
        );
        session.Queue($"delete from places.words where stem in (select stem from unused_words)");

        // A place that was saved meanwhile may have found its word still there, and so not have added it.
        session.Queue(
            $"""
            insert into places.words
            select distinct stem from unused_words join places.listing on all_keys @@ quote_literal(stem)::tsquery
            on conflict do nothing
            """
        );
    }

    private static void MeasureFacetDrift(IDocumentSession session) =>
        session.Queue(
            $"""
            create temporary table facet_drift on commit drop as
            select facet, sum(places) as places
            from (
                {ListingSums.FacetsOf(WholeListing, sign: 1)}
                union all
                select facet, -places from places.facets) both_sides (facet, places)
            group by facet
            having sum(places) <> 0
            """
        );

    private static void MeasureCellDrift(IDocumentSession session) =>
        session.Queue(
            $"""
            create temporary table cell_drift on commit drop as
            select level, x, y, category,
                sum(places) as places, sum(id_sum) as id_sum, sum(lon_sum) as lon_sum, sum(lat_sum) as lat_sum
            from (
                {ListingSums.CellsOf(WholeListing, sign: 1)}
                union all
                select level, x, y, category, -places, -id_sum, -lon_sum, -lat_sum from places.cells
            ) both_sides (level, x, y, category, places, id_sum, lon_sum, lat_sum)
            group by level, x, y, category
            having (sum(places), sum(id_sum), sum(lon_sum), sum(lat_sum)) <> (0, 0, 0, 0)
            """
        );
}
