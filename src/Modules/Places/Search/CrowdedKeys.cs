using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Search;

/// <summary>Spares counting a word that is certain to have more places than are ever counted, which takes as long as they are many.</summary>
internal static class CrowdedKeys
{
    /// <summary>From PostgreSQL's own sample, less a fifth for its error and less every row that has changed since it was taken.</summary>
    public static async Task<HashSet<string>> LoadAsync(
        IQuerySession session,
        int moreThan,
        CancellationToken cancellation
    ) =>
        [
            .. await session.ColumnAsync<string>(
                $"""
                select key from pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) sampled (key, share)
                where schemaname = 'places' and tablename = 'listing' and attname = 'all_keys' and key is not null and share > (
                    select ({moreThan} + pg_stat_get_mod_since_analyze(oid)) / (0.8 * greatest(reltuples, 1)) from pg_class where oid = 'places.listing'::regclass)
                """,
                cancellation
            ),
        ];
}
