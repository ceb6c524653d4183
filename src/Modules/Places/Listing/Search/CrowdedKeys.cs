using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Counting a word's places takes as long as they are many. This names the words that are certain to have more than
/// are ever counted, so that no list counts them.
/// </summary>
internal static class CrowdedKeys
{
    // PostgreSQL's sample may overstate a word's share, so only this much of it is believed.
    private const double TrustedShare = 0.9;

    /// <summary>
    /// Reads PostgreSQL's own sample, and assumes that each row changed since then has lost the word.
    /// </summary>
    public static async Task<HashSet<string>> LoadAsync(
        IQuerySession session,
        int moreThan,
        CancellationToken cancellation
    )
    {
        Sql leastShare = $"""
            select ({moreThan} + pg_stat_get_mod_since_analyze(oid)) / ({TrustedShare} * greatest(reltuples, 1))
            from pg_class where oid = 'places.listing'::regclass
            """;
        var keys = await session.ColumnAsync<string>(
            $"""
            select key
            from pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) sampled (key, share)
            where schemaname = 'places' and tablename = 'listing' and attname = 'all_keys'
                and key is not null and share > ({leastShare})
            """,
            cancellation
        );
        return [.. keys];
    }
}
