using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class SuggestEditEndpoint(SuggestEditHandler handler, SuggestionJsonMaker json)
    : ApiEndpoint<PlaceEdit, SuggestionJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Предлага промяна на посочените полета в чуждо място.",
            "Suggests a change to the given fields of another's place."
        ),
        PlaceParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/places/{id}/suggestions", OpenTo.Verified, Doc)
    {
        Creates = true,
        Refuses = [404, 409],
    };

    protected override async Task<Result<SuggestionJson>> RunAsync(PlaceEdit request, CancellationToken cancellation)
    {
        var made = await handler.HandleAsync(Segment("id"), request, cancellation);
        return await json.OfAsync(made, cancellation);
    }

    protected override string LocationOf(SuggestionJson created) => $"{ApiRoutes.Root}/suggestions/{created.Id}";
}
