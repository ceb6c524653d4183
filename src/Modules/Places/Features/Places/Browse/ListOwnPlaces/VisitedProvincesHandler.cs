using Marten;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ListOwnPlaces;

/// <summary>Counts the places that the caller has visited in each province. Every province is listed.</summary>
internal sealed class VisitedProvincesHandler(FilterReader filters, IQuerySession session)
{
    public async Task<List<ProvinceVisits>> HandleAsync(CancellationToken cancellation)
    {
        var visitedIds = await filters.VisitedIdsAsync(cancellation);
        var visitsBySlug = await session.CountByProvinceAsync(visitedIds, cancellation);
        return [.. Province.All.Select(VisitsTo)];

        ProvinceVisits VisitsTo(Province province) =>
            new(province.Slug, province.Name.ToString(), visitsBySlug.GetValueOrDefault(province.Slug));
    }
}
