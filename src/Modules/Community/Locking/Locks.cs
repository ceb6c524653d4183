using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Locking;

/// <summary>To avoid deadlocks, take a member's lock first, and then the places' in the order of their ids.</summary>
internal static class Locks
{
    /// <summary>Guards the member's lists, notes and preferences.</summary>
    public static Task LockMemberAsync(this IDocumentSession session, Guid memberId, CancellationToken cancellation) =>
        session.LockAsync($"community.member.{memberId}", cancellation);

    /// <summary>Guards the place's likes, comments and votes.</summary>
    public static Task LockPlaceAsync(this IDocumentSession session, long placeId, CancellationToken cancellation) =>
        session.LockAsync($"community.place.{placeId}", cancellation);

    public static async Task LockPlacesAsync(
        this IDocumentSession session,
        IEnumerable<long> placeIds,
        CancellationToken cancellation
    )
    {
        foreach (var placeId in placeIds.Order())
            await session.LockPlaceAsync(placeId, cancellation);
    }

    /// <summary>Takes the member's lock and the place's, and refuses when either of them is gone.</summary>
    public static async Task<Refusal?> BeginWriteAsync(
        this IDocumentSession session,
        Guid memberId,
        long? placeId,
        CancellationToken cancellation
    )
    {
        await session.LockMemberAsync(memberId, cancellation);
        if (placeId is not null)
            await session.LockPlaceAsync(placeId.Value, cancellation);

        if (await session.IsEitherGoneAsync(memberId, placeId, cancellation))
            return Refusal.NotFound(T("Мястото или профилът вече не съществува.", "The place or the account is gone."));

        return null;
    }

    public static async Task<bool> IsEitherGoneAsync(
        this IDocumentSession session,
        Guid memberId,
        long? placeId,
        CancellationToken cancellation
    )
    {
        var tombstones = await session.LoadManyAsync<Tombstone>(cancellation, $"{memberId}", $"{placeId}");
        return tombstones.Count > 0;
    }
}
