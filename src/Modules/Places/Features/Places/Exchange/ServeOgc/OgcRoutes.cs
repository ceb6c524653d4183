using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>Serves "OGC API Features, Part 1: Core", the standard through which GIS programs read places.</summary>
internal static class OgcRoutes
{
    private const string Collection = "/collections/{name:regex(^(places|provinces)$)}";

    public static void Map(IEndpointRouteBuilder routes)
    {
        var ogc = routes.MapGroup(ApiRoutes.Ogc).RequireCors(ApiRoutes.AnyOrigin);
        ogc.MapRead("", Landing);
        ogc.MapRead("/api", Definition);
        ogc.MapRead("/conformance", Conformance);
        ogc.MapRead("/collections", AllCollections);
        ogc.MapRead(Collection, OneCollection);
        ogc.MapRead(Collection + "/items", ListItems);
        ogc.MapRead(Collection + "/items/{id}", GetItemAsync);
    }

    private static IResult Landing(HttpRequest request, OgcSite site) =>
        RefuseParameters(request) ?? TaggedJson.Of(site.Landing());

    private static IResult Definition(HttpRequest request, OgcSite site) =>
        RefuseParameters(request) ?? TypedResults.Text(site.Definition(), OgcSite.OpenApiType);

    private static IResult Conformance(HttpRequest request) =>
        RefuseParameters(request) ?? TaggedJson.Of(new { ConformsTo = OgcSite.ConformanceClasses });

    private static IResult AllCollections(HttpRequest request, OgcSite site) =>
        RefuseParameters(request) ?? TaggedJson.Of(site.Collections());

    private static IResult OneCollection(HttpRequest request, OgcSite site) =>
        RefuseParameters(request) ?? TaggedJson.Of(site.Collection(CollectionIn(request)));

    private static IResult ListItems(HttpRequest request, ListOgcItemsHandler handler, CancellationToken cancellation)
    {
        var items = handler.Handle(CollectionIn(request), request.Query, cancellation);
        return items.IsRefused ? Problem(items.Refusal) : items.Value;
    }

    private static async Task<IResult> GetItemAsync(
        string id,
        HttpRequest request,
        GetOgcItemHandler handler,
        CancellationToken cancellation
    )
    {
        if (RefuseParameters(request) is { } refused)
            return refused;

        var item = await handler.HandleAsync(CollectionIn(request), id, cancellation);
        return item.IsRefused ? Problem(item.Refusal) : item.Value;
    }

    /// <summary>Refuses any parameter but a known format, and gives null for a good request.</summary>
    private static IResult? RefuseParameters(HttpRequest request)
    {
        var check = OgcQuery.ReaderAllowing(request.Query).Finish(Done.Value);
        return check.IsRefused ? Problem(check.Refusal) : null;
    }

    // Routing matches the name in any case.
    private static string CollectionIn(HttpRequest request)
    {
        var name = (string)request.RouteValues["name"]!;
        return name.ToLowerInvariant();
    }

    private static IResult Problem(Refusal refusal) => Results.Problem(refusal.ToProblem());
}
