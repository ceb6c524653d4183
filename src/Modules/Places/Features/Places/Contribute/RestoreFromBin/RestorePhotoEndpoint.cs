using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.RestoreFromBin;

internal sealed class RestorePhotoEndpoint(RestoreHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Връща от кошчето чужда снимка: за този, който я е изтрил, и за модераторите.",
            "Brings another's photo back from the bin, for whoever deleted it and for moderators."
        ),
        PlaceParameters.Id,
        new ApiParameter("photoId", new("От списъка на кошчето.", "From the list of the bin."))
    );

    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/places/{id}/photos/{photoId}/restore",
        OpenTo.Verified,
        Doc
    )
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation)
    {
        var restored = await handler.RestorePhotoAsync(Segment("id"), Segment("photoId"), cancellation);
        return await json.OfAsync(restored, cancellation);
    }
}
