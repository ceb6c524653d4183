using FastEndpoints;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.Community.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.Discover;

internal static class Discovery
{
    public static async Task<Result<Place>> SurpriseAsync(
        QueryReader query,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await (await filters.ReadAsync(query, cancellation)).ThenAsync(filter =>
            PickAsync(filter, filters, session, cancellation)
        );

    private static async Task<Result<Place>> PickAsync(
        PlaceFilter filter,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        long[] visited = [.. (await filters.FindAsync(CollectedPlaces.Visited, cancellation)).PlaceIds ?? []];
        var pickedId = await session.RandomPlaceIdAsync(filter, visited, cancellation);
        return pickedId is { } id && await session.LoadPublicPlaceAsync(id, cancellation) is { } place
            ? place
            : Refusal.NotFound(
                T(
                    "Няма такова място, на което да не сте били. Махнете някой филтър.",
                    "There is no such place that you have not been to. Drop a filter."
                )
            );
    }

    public static void Map(IEndpointRouteBuilder routes) =>
        routes.MapRead(
            PagePaths.Surprise,
            async (HttpRequest request, FilterReader filters, IQuerySession session, CancellationToken cancellation) =>
            {
                var place = await SurpriseAsync(new(request.Query), filters, session, cancellation);
                place.Refusal?.ApplyTo(request.HttpContext);
                return place.IsRefused ? TypedResults.Empty : (IResult)TypedResults.LocalRedirect(place.Value.Path);
            }
        );
}

internal sealed class SurpriseEndpoint(FilterReader filters, IQuerySession session, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(
        new(
            Http.GET,
            "/places/random",
            OpenTo.Anyone,
            new(
                new(
                    "Дава случайно място по филтрите. С токен пропуска посетените.",
                    "Gives a random place that matches the filters. With a token it leaves out those you have visited."
                ),
                FilterParameters.All
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation) =>
        await json.OfAsync(await Discovery.SurpriseAsync(Parameters, filters, session, cancellation), cancellation);
}
