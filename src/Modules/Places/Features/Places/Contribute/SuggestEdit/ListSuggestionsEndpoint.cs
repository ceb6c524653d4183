using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <param name="Waiting">For the caller's decision, the oldest first; at most 100.</param>
/// <param name="Mine">The caller's latest 100.</param>
internal sealed record SuggestionLists(IReadOnlyList<SuggestionJson> Waiting, IReadOnlyList<SuggestionJson> Mine);

internal sealed class ListSuggestionsEndpoint(FindSuggestionsHandler suggestions, SuggestionJsonMaker json)
    : ApiEndpoint<SuggestionLists>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява вашите предложения и онези, които чакат вас.",
            "Lists your suggestions, and those that wait for you."
        )
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/suggestions", OpenTo.SignedIn, Doc);

    protected override async Task<Result<SuggestionLists>> RunAsync(CancellationToken cancellation)
    {
        var toDecide = await suggestions.ListToDecideAsync(cancellation);
        var own = await suggestions.ListOwnAsync(cancellation);

        var waiting = await json.ListAsync(toDecide, cancellation);
        var mine = await json.ListAsync(own, cancellation);
        return new SuggestionLists(waiting, mine);
    }
}
