using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Marks;

/// <summary>Says whether one member has liked, saved or visited one place.</summary>
/// <param name="Since">It has an entry for each kind of mark that is on, with the moment when it was set.</param>
public sealed record Mark(string Id, Guid MemberId, long PlaceId, IReadOnlyDictionary<MarkKind, DateTimeOffset> Since)
{
    /// <summary>Gives an empty mark when none is stored.</summary>
    internal static async Task<Mark> LoadAsync(
        IQuerySession session,
        Guid memberId,
        long placeId,
        CancellationToken cancellation
    )
    {
        var id = IdOf(memberId, placeId);
        var stored = await session.LoadAsync<Mark>(id, cancellation);
        return stored ?? new Mark(id, memberId, placeId, new Dictionary<MarkKind, DateTimeOffset>());
    }

    internal static string IdOf(Guid memberId, long placeId) => $"{memberId}.{placeId}";

    /// <summary>
    /// Gives the SQL condition for the rows with this kind on. Its stored key is the kind's name in C#.
    /// </summary>
    internal static Sql IsOf(MarkKind kind) => $"data -> 'since' -> {kind.ToString()} is not null";

    internal bool Has(MarkKind kind) => Since.ContainsKey(kind);

    /// <summary>A kind that is on already keeps its first moment.</summary>
    internal Mark TurnOn(MarkKind kind, DateTimeOffset at)
    {
        var since = Since.ToDictionary();
        since.TryAdd(kind, at);
        return this with { Since = since };
    }

    internal Mark TurnOff(MarkKind kind)
    {
        var since = Since.ToDictionary();
        since.Remove(kind);
        return this with { Since = since };
    }
}
