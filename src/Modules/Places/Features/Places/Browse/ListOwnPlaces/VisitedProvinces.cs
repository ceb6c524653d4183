using FastEndpoints;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ListOwnPlaces;

internal sealed record ProvinceVisits(string Slug, string Name, int Visits);

internal sealed record VisitedProvinceList(IReadOnlyList<ProvinceVisits> Items);

internal sealed class VisitedProvincesHandler(FilterReader filters, IQuerySession session)
{
    public async Task<VisitedProvinceList> HandleAsync(CancellationToken cancellation)
    {
        long[] ids = [.. (await filters.FindAsync(CollectedPlaces.Visited, cancellation)).PlaceIds ?? []];
        var visits = await session.CountByProvinceAsync(ids, cancellation);
        return new([
            .. Province.All.Select(province => new ProvinceVisits(
                province.Slug,
                province.Name.ToString(),
                visits.GetValueOrDefault(province.Slug)
            )),
        ]);
    }
}

internal sealed class VisitedProvincesEndpoint(VisitedProvincesHandler handler)
    : ApiEndpoint<VisitedProvinceList>(
        new(
            Http.GET,
            "/account/provinces",
            OpenTo.SignedIn,
            new(
                new(
                    "Брои посетените от вас места във всяка област.",
                    "Counts the places that you have visited in each province."
                )
            )
        )
    )
{
    protected override async Task<Result<VisitedProvinceList>> RunAsync(CancellationToken cancellation) =>
        await handler.HandleAsync(cancellation);
}

/// <summary>Where someone has been is theirs alone to see.</summary>
public sealed class ProfileProvinces : ViewComponent
{
    public IViewComponentResult Invoke(Member model) =>
        Member.Of(UserClaimsPrincipal)?.Id == model.Id
            ? View("/Features/Places/Browse/ListOwnPlaces/_ProfileProvinces.cshtml")
            : Content("");
}
