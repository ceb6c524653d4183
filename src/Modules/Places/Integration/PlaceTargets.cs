using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Integration;

internal static class PlaceTargets
{
    /// <summary>Gives the id of the place that a target names, or of the place that holds the photo it names.</summary>
    public static async Task<long?> PlaceIdOfAsync(
        this IQuerySession session,
        Target target,
        CancellationToken cancellation
    )
    {
        if (target.Type == TargetType.Place)
            return Digits.Parse(target.Id);

        string[] photoIds = [target.Id];
        var placeIds = await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where photo_ids @> {photoIds}::text[] limit 1",
            cancellation
        );
        return placeIds.Count > 0 ? placeIds[0] : null;
    }
}
