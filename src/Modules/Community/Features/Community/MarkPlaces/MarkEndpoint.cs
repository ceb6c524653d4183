using FastEndpoints;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Integration;
using Unpopular.Community.Marks;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.MarkPlaces;

// Each kind of mark has two endpoints on one route: PUT sets the mark, and DELETE takes it off.
internal abstract class MarkEndpoint(Http verb, string name, MarkKind kind, Phrase summary)
    : ApiEndpoint<MarkState>(Declare(verb, name, summary))
{
    protected override async Task<Result<MarkState>> RunAsync(CancellationToken cancellation)
    {
        // These come from the request, which spares each of the six endpoints passing them on.
        var places = HttpContext.RequestServices.GetRequiredService<PublicPlaces>();
        var handler = HttpContext.RequestServices.GetRequiredService<MarkPlaceHandler>();

        var place = await places.FindAsync(Segment("id"), cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var isOn = HttpMethods.IsPut(HttpContext.Request.Method);
        return await handler.HandleAsync(place.Value, kind, isOn, cancellation);
    }

    private static ApiRoute Declare(Http verb, string name, Phrase summary) =>
        new(verb, $"/places/{{id}}/{name}", OpenTo.Verified, new ApiDoc(summary, PlaceParameter.Id))
        {
            Refuses = [404],
        };
}
