using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Administer;

internal sealed class FindPlacesEndpoint(FindPlacesHandler handler) : ApiEndpoint<Paged<AdminPlaceJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Търси във всички места, и в скритите.", "Searches all places, hidden ones too."),
        new ApiParameter("q", new("Думи или номер.", "Words, or an id.")),
        new ApiParameter("state", new("Само такива.", "Only these.")) { Choices = WireName.All<PlaceState>() },
        new ApiParameter("member", new("Само на този член.", "Only this member's.")),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/places", OpenTo.Moderators, Doc);

    protected override Task<Result<Paged<AdminPlaceJson>>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
