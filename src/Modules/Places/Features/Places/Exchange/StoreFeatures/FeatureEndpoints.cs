using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

internal abstract class FeatureEndpoint(ApiRoute route)
    : ApiEndpoint<StreamedText>(route with { Gives = [GeoJson.MediaType] })
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Ваше собствено id, или иначе номер на място.", "One of your own ids, or else a place's id.")
    );

    /// <summary>Routing leaves an escaped slash as it is.</summary>
    public static string? IdIn(HttpContext context) =>
        (context.Request.RouteValues["id"] as string)?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    protected async Task<Result<StreamedText>> DescribeAsync(Result<Place> result, CancellationToken cancellation) =>
        await result.MapAsync(async place =>
            StreamedText.Of(
                GeoJson.MediaType,
                Resolve<FeatureText>()
                    .InStore(
                        new(
                            place.SeenBy(Member.Of(User)),
                            (await Resolve<IQuerySession>().NamesAsync([place.OwnerId], cancellation))(place.OwnerId)
                        )
                    )
            )
        );
}

[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class AddFeaturesEndpoint(StoreFeaturesHandler handler, FeatureText text, Caller caller)
    : FeatureEndpoint(
        new(
            Http.POST,
            "/features",
            OpenTo.Verified,
            new(
                new(
                    "Добавя Feature или FeatureCollection: всичко или нищо. Всеки има нужда от id и от title или name.",
                    "Adds a Feature or a FeatureCollection, all or nothing. Each needs an id, and a title or name."
                )
            )
        )
        {
            Creates = true,
            Refuses = [409],
            RawBody = typeof(GeoJsonObject),
        }
    )
{
    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation) =>
        await (await JsonValueAt.ReadAsync(HttpContext.Request.Body, FeatureInput.ReadAll, cancellation)).ThenAsync(
            async features =>
                (await handler.AddAsync(features, cancellation)).Map(places =>
                {
                    var written = places.Select(place => text.InStore(new(place.Revealed(), caller.SignedIn.Name)));
                    if (features is not [{ Json.Path: "" } single])
                        return new StreamedText(GeoJson.MediaType, FeatureText.Collection(written.ToAsyncEnumerable()));
                    HttpContext.Response.Headers.Location =
                        $"{ApiRoutes.Root}/features/{Uri.EscapeDataString(single.Json["id"].Value.ToString())}";
                    return StreamedText.Of(GeoJson.MediaType, written.Single());
                })
        );
}

internal sealed class GetFeatureEndpoint(StoreFeaturesHandler handler, IQuerySession session, Caller caller)
    : FeatureEndpoint(
        new(
            Http.GET,
            "/features/{id}",
            OpenTo.Anyone,
            new(new("Дава място като Feature.", "Gives a place as a Feature."), Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation) =>
        await DescribeAsync(
            await session.FindPlaceAsync(
                await handler.PlaceIdAsync(IdIn(HttpContext), cancellation),
                caller.Member,
                cancellation
            ),
            cancellation
        );
}

[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class ReplaceFeatureEndpoint(StoreFeaturesHandler handler)
    : FeatureEndpoint(
        new(
            Http.PUT,
            "/features/{id}",
            OpenTo.Verified,
            new(new("Заменя геометрията и всички свойства.", "Replaces the geometry and all properties."), Id)
        )
        {
            Refuses = [404, 409],
            RawBody = typeof(GeoJsonObject),
        }
    )
{
    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation) =>
        await DescribeAsync(
            await (await JsonValueAt.ReadAsync(HttpContext.Request.Body, FeatureInput.Read, cancellation)).ThenAsync(
                feature => handler.ReplaceAsync(IdIn(HttpContext), feature, cancellation)
            ),
            cancellation
        );
}

internal sealed class DeleteFeatureEndpoint(StoreFeaturesHandler features, PlaceChanges changes)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/features/{id}",
            OpenTo.Verified,
            new(new("Изтрива мястото.", "Deletes the place."), FeatureEndpoint.Id, PlaceParameters.Reason)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation)
    {
        var reason = PlaceParameters.ReadReason(Parameters);
        if (reason.IsRefused)
            return reason.Refusal;

        var placeId = await features.PlaceIdAsync(FeatureEndpoint.IdIn(HttpContext), cancellation);
        return await changes.DeleteAsync(placeId, reason.Value, cancellation);
    }
}
