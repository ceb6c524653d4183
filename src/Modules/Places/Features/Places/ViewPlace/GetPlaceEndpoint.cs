using FastEndpoints;
using Marten;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.ViewPlace;

internal sealed class GetPlaceEndpoint(IQuerySession session, PublicAddress address)
    : ApiEndpoint<PlaceJson>(new(Http.GET, "/places/{id}", OpenTo.Anyone, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(
        new("Дава едно място.", "Gives one place."),
        new ApiParameter("id", new("Номерът на мястото.", "The place's id."), ApiValue.WholeNumber))
    { Example = "/places/1" };

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation) =>
        (await GetPlaceHandler.Handle(new(Segment("id")), session, cancellation)).Map(place => PlaceJson.Of(place, address));
}
