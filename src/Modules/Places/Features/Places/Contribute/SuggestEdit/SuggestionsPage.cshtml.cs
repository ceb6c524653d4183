using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Contribute.SuggestEdit;

[Authorize(OpenTo.SignedIn)]
internal sealed class SuggestionsModel(FindSuggestionsHandler suggestions, SuggestionRowMaker rows) : PageModel
{
    public IReadOnlyList<SuggestionRow> ToDecide { get; private set; } = [];

    public IReadOnlyList<SuggestionRow> Own { get; private set; } = [];

    public async Task OnGetAsync(CancellationToken cancellation)
    {
        var toDecide = await suggestions.ListToDecideAsync(cancellation);
        ToDecide = await rows.ListAsync(toDecide, cancellation);

        var own = await suggestions.ListOwnAsync(cancellation);
        Own = await rows.ListAsync(own, cancellation);
    }
}
