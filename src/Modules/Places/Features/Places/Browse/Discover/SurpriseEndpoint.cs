using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.Discover;

internal sealed class SurpriseEndpoint(SurpriseHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(new(Http.GET, "/places/random", OpenTo.Anyone, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(
        new(
            "Дава случайно място по филтрите. С токен пропуска посетените.",
            "Gives a random place that matches the filters. With a token it leaves out those you have visited."
        ),
        FilterParameters.All
    );

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation)
    {
        var place = await handler.HandleAsync(Parameters, cancellation);
        return await json.OfAsync(place, cancellation);
    }
}
