using FastEndpoints;
using Marten;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.ViewPlace;

internal sealed class GetPlaceEndpoint(IQuerySession session, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(new(Http.GET, "/places/{id}", OpenTo.Anyone, Doc) { Refuses = [404] })
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Номерът на мястото.", "The place's id."),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(new("Дава едно място.", "Gives one place."), Id) { Example = "/places/1" };

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation) =>
        await json.OfAsync(
            await GetPlaceHandler.FollowAsync(new(Segment("id"), Member.Of(User)), session, cancellation),
            cancellation
        );
}
