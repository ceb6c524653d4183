using Marten;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Shared;

/// <summary>Describes places for the API, which gives every field and so loads them whole.</summary>
internal sealed class PlaceJsonMaker(IQuerySession session, PublicAddress address, Caller caller)
{
    /// <summary>Keeps the order of the ids, and leaves out any place that has since been hidden or deleted.</summary>
    /// <param name="origin">Distances are measured from here.</param>
    public async Task<List<PlaceJson>> ListAsync(
        IEnumerable<long> ids,
        Position? origin,
        CancellationToken cancellation
    )
    {
        var places = await session.LoadPublicPlacesAsync([.. ids], cancellation);
        var nameOf = await session.NamesAsync(places.Select(place => place.OwnerId), cancellation);
        return places.ConvertAll(place =>
        {
            var distanceKm = origin?.DistanceKm(place.Details.Position);
            return PlaceJson.Of(place, address, nameOf(place.OwnerId), distanceKm);
        });
    }

    /// <summary>Describes one place as the caller may see it, or passes a refusal on.</summary>
    public async Task<Result<PlaceJson>> OfAsync(Result<Place> found, CancellationToken cancellation)
    {
        if (found.IsRefused)
            return found.Refusal;

        var place = found.Value.SeenBy(caller.Member);
        var author = await session.NameOfAsync(place.OwnerId, cancellation);
        return PlaceJson.Of(place, address, author, distanceKm: null);
    }
}
