using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class RejectSuggestionEndpoint(DecideSuggestionHandler handler, SuggestionJsonMaker json)
    : ApiEndpoint<SuggestionJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Отхвърля предложение.", "Rejects a suggestion."),
        SuggestionParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/suggestions/{id}/reject", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation)
    {
        var rejected = await handler.RejectAsync(Segment("id"), cancellation);
        return await json.OfAsync(rejected, cancellation);
    }
}
