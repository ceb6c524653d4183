using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>OGC API Features, Part 1: Core.</summary>
internal static class OgcRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        var ogc = routes.MapGroup(ApiRoutes.Ogc).RequireCors(ApiRoutes.AnyOrigin);
        Map("", (site, _) => TaggedJson.Of(site.Landing()));
        Map("/api", (site, _) => TypedResults.Text(site.Definition(), OgcSite.OpenApiType));
        Map("/conformance", (_, _) => TaggedJson.Of(new { ConformsTo = OgcSite.Classes }));
        Map("/collections", (site, _) => TaggedJson.Of(site.Collections()));
        Map("/collections/{name:regex(^(places|provinces)$)}", (site, request) =>
            TaggedJson.Of(site.Collection(NameIn(request)))
        );
        ogc.MapRead(
            "/collections/{name:regex(^(places|provinces)$)}/items",
            (HttpRequest request, OgcItemsHandler items, CancellationToken cancellation) =>
                Send(
                    OgcQuery
                        .Read(request.Query)
                        .Map(query => items.List(NameIn(request), query, request.Query, cancellation))
                )
        );
        ogc.MapRead(
            "/collections/{name:regex(^(places|provinces)$)}/items/{id}",
            async (string id, HttpRequest request, OgcItemsHandler items, CancellationToken cancellation) =>
                Send(
                    await OgcQuery
                        .Only(request.Query)
                        .Finish(id)
                        .ThenAsync(_ => items.GetAsync(NameIn(request), id, cancellation))
                )
        );

        void Map(string path, Func<OgcSite, HttpRequest, IResult> answer) =>
            ogc.MapRead(path, (HttpRequest request, OgcSite site) =>
                Send(OgcQuery.Only(request.Query).Finish(answer(site, request)))
            );
    }

    private static string NameIn(HttpRequest request) => ((string)request.RouteValues["name"]!).ToLowerInvariant();

    private static IResult Send<T>(Result<T> result)
        where T : IResult => result.IsRefused ? TypedResults.Problem(result.Refusal.ToProblem()) : result.Value;
}
