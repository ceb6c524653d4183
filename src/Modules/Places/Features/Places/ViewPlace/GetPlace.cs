using System.Globalization;
using Marten;

namespace Unpopular.Places.ViewPlace;

/// <param name="Id">As it stands in the address. Anything but a public place's id is not found.</param>
internal sealed record GetPlace(string? Id);

internal static class GetPlaceHandler
{
    public static Refusal Missing => Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    public static async Task<Result<Place>> Handle(GetPlace query, IQuerySession session, CancellationToken cancellation) =>
        long.TryParse(query.Id, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
        && await session.LoadPublicPlaceAsync(id, cancellation) is { } place
            ? place
            : Missing;
}
