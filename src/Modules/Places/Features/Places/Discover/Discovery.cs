using FastEndpoints;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Discover;

internal static class Discovery
{
    public const string SurprisePath = "/surprise";

    private const int Gems = 3;
    private const int Neighbours = 50;

    public static async Task<List<Place>> TopGemsAsync(IQuerySession session, CancellationToken cancellation) =>
        await session.LoadPublicPlacesAsync(
            await session.ColumnAsync<long>(
                $"select id from places.listing order by gem desc, id desc limit {Gems}",
                cancellation
            ),
            cancellation
        );

    /// <summary>
    /// Jumps to a random id, and picks among the next few matches, going round at the end. So it reads no more than
    /// those, and a place after a gap in the ids is hardly more likely than another.
    /// </summary>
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
        Sql wanted = $"{(await Matches.OfAsync(filter, session, cancellation)).Condition} and id <> all({visited})";
        var start = Random.Shared.NextInt64(
            await session.ValueAsync<long>($"select coalesce(max(id), 0) + 1 from places.listing", cancellation)
        );
        var ids = await session.ColumnAsync<long>(
            $"""
            (select id from places.listing where {wanted} and id > {start} order by id limit {Neighbours}) union all
            (select id from places.listing where {wanted} and id <= {start} order by id limit {Neighbours}) limit {Neighbours}
            """,
            cancellation
        );
        return
            ids.Count > 0
            && await session.LoadPublicPlaceAsync(ids[Random.Shared.Next(ids.Count)], cancellation) is { } place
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
            SurprisePath,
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
