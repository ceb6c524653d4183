using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>
/// Finds the place that an address names, as one viewer may see it. Only its author and moderators find a hidden
/// place, and only they get the true point of a fragile one.
/// </summary>
internal static class PlaceLookup
{
    /// <param name="id">The id as it stands in the address.</param>
    public static async Task<Result<Place>> FindPlaceAsync(
        this IQuerySession session,
        string? id,
        Member? viewer,
        CancellationToken cancellation
    )
    {
        if (Digits.Parse(id) is not { } number)
            return PlaceRefusals.Missing;

        var place = await session.LoadAsync<Place>(number, cancellation);
        if (place is null || !place.IsVisibleTo(viewer))
            return PlaceRefusals.Missing;

        return place.SeenBy(viewer);
    }

    /// <summary>Also follows the id of a merged place to the place that it became part of.</summary>
    public static async Task<Result<Place>> FollowPlaceAsync(
        this IQuerySession session,
        string? id,
        Member? viewer,
        CancellationToken cancellation
    )
    {
        var found = await session.FindPlaceAsync(id, viewer, cancellation);
        if (!found.IsRefused || Digits.Parse(id) is not { } number)
            return found;

        var merged = await session.LoadAsync<MergedPlace>(number, cancellation);
        if (merged is null)
            return PlaceRefusals.Missing;

        var successor = await session.LoadPublicPlaceAsync(merged.IntoId, cancellation);
        return successor is null ? PlaceRefusals.Missing : successor;
    }
}
