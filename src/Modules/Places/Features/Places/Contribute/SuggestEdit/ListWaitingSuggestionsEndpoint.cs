using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class ListWaitingSuggestionsEndpoint(ViewSuggestionsHandler view)
    : ApiEndpoint<Paged<SuggestionJson>>(
        new(
            Http.GET,
            "/admin/suggestions",
            OpenTo.Moderators,
            new(
                new(
                    "Изброява всички чакащи предложения, от най-старите.",
                    "Lists all waiting suggestions, the oldest first."
                ),
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<SuggestionJson>>> RunAsync(CancellationToken cancellation) =>
        view.ListWaitingAsync(Parameters, cancellation);
}
