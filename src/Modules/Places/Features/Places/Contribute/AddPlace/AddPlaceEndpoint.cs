using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.AddPlace;

internal sealed class AddPlaceEndpoint(AddPlaceHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceInput, PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Добавя място. Задължителни са само името и позицията. Същата заявка до 10 минути дава същото място.",
            "Adds a place. Only title and position are required. "
                + "The same request within 10 minutes gives the same place."
        )
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/places", OpenTo.Verified, Doc) { Creates = true };

    protected override async Task<Result<PlaceJson>> RunAsync(PlaceInput request, CancellationToken cancellation)
    {
        var added = await handler.HandleAsync(request, photoChoices: [], cancellation);
        return await json.OfAsync(added, cancellation);
    }

    protected override string LocationOf(PlaceJson created) => $"{ApiRoutes.Root}/places/{created.Id}";
}
