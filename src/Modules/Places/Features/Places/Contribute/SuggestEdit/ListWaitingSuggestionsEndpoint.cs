using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class ListWaitingSuggestionsEndpoint(FindSuggestionsHandler suggestions, SuggestionJsonMaker json)
    : ApiEndpoint<Paged<SuggestionJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява всички чакащи предложения, от най-старите.",
            "Lists all waiting suggestions, the oldest first."
        ),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/suggestions", OpenTo.Moderators, Doc);

    protected override async Task<Result<Paged<SuggestionJson>>> RunAsync(CancellationToken cancellation)
    {
        var page = await suggestions.ListAllWaitingAsync(Parameters, cancellation);
        if (page.IsRefused)
            return page.Refusal;

        var items = await json.ListAsync(page.Value.Items, cancellation);
        return new Paged<SuggestionJson>(items, page.Value.Next);
    }
}
