using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ViewPlace;

internal sealed class GetPlaceEndpoint(IQuerySession session, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(new(Http.GET, "/places/{id}", OpenTo.Anyone, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(new("Дава едно място.", "Gives one place."), PlaceParameters.Id)
    {
        Example = "/places/1",
    };

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation)
    {
        var place = await session.FollowPlaceAsync(Segment("id"), Member.Of(User), cancellation);
        return await json.OfAsync(place, cancellation);
    }
}
