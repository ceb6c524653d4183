using FastEndpoints;
using Marten;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.ViewPlace;

internal sealed class GetPlaceEndpoint(IQuerySession session, PublicAddress address) : EndpointWithoutRequest<PlaceJson>
{
    private static readonly ApiDoc Doc = new(
        new("Дава едно място.", "Gives one place."),
        new ApiParameter("id", new("Номерът на мястото.", "The place's id."), ApiValue.WholeNumber))
    { Example = "/places/1" };

    public override void Configure()
    {
        Get("/places/{id}");
        AllowAnonymous();
        Description(route => route.Documented(Doc, StatusCodes.Status404NotFound));
    }

    public override async Task HandleAsync(CancellationToken ct)
    {
        var result = await GetPlaceHandler.Handle(new(Route<string>("id", isRequired: false)), session, ct);
        await Send.ResultAsync(result.Map(place => PlaceJson.Of(place, address)).ToHttp());
    }
}
