using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>
/// Asks the Places module which places the public may see. Ask once for a page and before taking a lock, since each
/// question needs a database connection of its own.
/// </summary>
internal sealed class PublicPlaces(IMessageBus bus)
{
    private static Refusal Missing => Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    public async Task<Result<PlaceSummary>> FindAsync(string? id, CancellationToken cancellation)
    {
        if (Digits.Parse(id) is not { } placeId)
            return Missing;

        var place = await FindOrNullAsync(placeId, cancellation);
        return place is null ? Missing : place;
    }

    public async Task<PlaceSummary?> FindOrNullAsync(long id, CancellationToken cancellation)
    {
        var found = await FindAllAsync([id], cancellation);
        return found.SingleOrDefault();
    }

    /// <summary>Keeps the order of the ids, and leaves out the places that are hidden or gone.</summary>
    public async Task<IReadOnlyList<PlaceSummary>> FindAllAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        List<long> wanted = [.. ids.Distinct()];
        if (wanted.Count == 0)
            return [];

        var found = await bus.InvokeAsync<FoundPlaces>(new GetPlaces(wanted), cancellation);
        return found.Places;
    }

    /// <summary>Gives only the ids, for a count that needs no titles.</summary>
    public async Task<HashSet<long>> AmongAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        List<long> wanted = [.. ids.Distinct()];
        if (wanted.Count == 0)
            return [];

        var found = await bus.InvokeAsync<PublicPlaceIds>(new GetPublicPlaceIds(wanted), cancellation);
        return [.. found.Ids];
    }

    /// <summary>Gives an SQL condition on the column <c>place_id</c> that leaves out the few hidden places.</summary>
    public async Task<Sql> NotHiddenConditionAsync(CancellationToken cancellation)
    {
        var hidden = await bus.InvokeAsync<HiddenPlaces>(new GetHiddenPlaces(), cancellation);
        return $"place_id <> all({hidden.Ids.ToArray()})";
    }
}
