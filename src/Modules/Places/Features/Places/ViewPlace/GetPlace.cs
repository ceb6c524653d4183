using System.Globalization;
using Marten;

namespace Unpopular.Places.ViewPlace;

/// <param name="Id">As it stands in the address. Anything but a public place's id is not found.</param>
internal sealed record GetPlace(string? Id);

internal static class GetPlaceHandler
{
    public static async Task<Result<Place>> Handle(GetPlace query, IQuerySession session, CancellationToken cancellation) =>
        long.TryParse(query.Id, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
        && await session.LoadPublicPlaceAsync(id, cancellation) is { } place
            ? place
            : Refusal.NotFound(T("Няма място с такова id.", "No place has this id."));
}
