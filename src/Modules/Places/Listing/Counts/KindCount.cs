using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Counts the commonest search, which is one word for a kind, without reading the rows of that kind.</summary>
internal static class KindCount
{
    /// <summary>Gives null for any other filter.</summary>
    public static async Task<int?> TryAsync(PlaceFilter filter, IQuerySession session, CancellationToken cancellation)
    {
        if (filter is not { IsOnlyText: true, Search: { Question.Parts: [{ Kind: { } kind }] } search })
            return null;

        var others = TextSearch.LooksUpKeys(
            $"({search.AsTyped.AllTerms}|{TagKeys.OfMention(kind)})&!{TagKeys.Of(kind)}"
        );
        return await session.ValueAsync<int>(
            $"""
            select count(*)::int from (
                select from places.listing where kind = {kind.ToWireName()}
                union all select from places.listing where {others}
                limit {CappedCount.RowsToRead}) found
            """,
            cancellation
        );
    }
}
