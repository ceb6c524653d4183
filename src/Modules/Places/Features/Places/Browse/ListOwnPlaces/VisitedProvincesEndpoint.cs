using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ListOwnPlaces;

internal sealed record VisitedProvinceList(IReadOnlyList<ProvinceVisits> Items);

internal sealed class VisitedProvincesEndpoint(VisitedProvincesHandler handler)
    : ApiEndpoint<VisitedProvinceList>(new(Http.GET, "/account/provinces", OpenTo.SignedIn, Doc))
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Брои посетените от вас места във всяка област.",
            "Counts the places that you have visited in each province."
        )
    );

    protected override async Task<Result<VisitedProvinceList>> RunAsync(CancellationToken cancellation)
    {
        var provinces = await handler.HandleAsync(cancellation);
        return new VisitedProvinceList(provinces);
    }
}
