using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Shared;

/// <summary>Left by a deleted place or member, so that a write that was already on its way stores nothing.</summary>
/// <param name="Id">The place's or the member's.</param>
public sealed record Tombstone(string Id);

internal static class Locks
{
    /// <summary>Guards the place's likes, comments and votes. Take several in the order of their ids.</summary>
    public static Task LockPlaceAsync(this IDocumentSession session, long placeId, CancellationToken cancellation) =>
        session.LockAsync($"community.place.{placeId}", cancellation);

    /// <summary>Guards the member's lists, notes and preferences. Take it before a place's.</summary>
    public static Task LockMemberAsync(this IDocumentSession session, Guid memberId, CancellationToken cancellation) =>
        session.LockAsync($"community.member.{memberId}", cancellation);

    /// <summary>Takes the member's lock and the place's, and refuses when either is gone.</summary>
    public static async Task<Refusal?> BeginWriteAsync(
        this IDocumentSession session,
        Guid memberId,
        long? placeId,
        CancellationToken cancellation
    )
    {
        await session.LockMemberAsync(memberId, cancellation);
        if (placeId is { } id)
            await session.LockPlaceAsync(id, cancellation);
        return await session.IsEitherGoneAsync(memberId, placeId, cancellation)
            ? Refusal.NotFound(T("Мястото или профилът вече не съществува.", "The place or the account is gone."))
            : null;
    }

    public static async Task<bool> IsEitherGoneAsync(
        this IDocumentSession session,
        Guid memberId,
        long? placeId,
        CancellationToken cancellation
    ) => (await session.LoadManyAsync<Tombstone>(cancellation, $"{memberId}", $"{placeId}")).Count > 0;
}
