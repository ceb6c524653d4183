using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class GetSuggestionEndpoint(FindSuggestionsHandler suggestions, SuggestionJsonMaker json)
    : ApiEndpoint<SuggestionJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Дава предложение с разликите и конфликтите му.",
            "Gives a suggestion with its differences and conflicts."
        ),
        SuggestionParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/suggestions/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation)
    {
        var found = await suggestions.FindAsync(Segment("id"), cancellation);
        return await json.OfAsync(found, cancellation);
    }
}
