using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.SuggestEdit;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminSuggestionsModel(FindSuggestionsHandler suggestions, SuggestionRowMaker rows) : PageModel
{
    public Paged<SuggestionRow> Rows { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var page = await suggestions.ListAllWaitingAsync(new QueryReader(Request.Query), cancellation);
        if (page.IsRefused)
            return page.Refusal.ToErrorPage();

        var items = await rows.ListAsync(page.Value.Items, cancellation);
        Rows = new Paged<SuggestionRow>(items, page.Value.Next);
        return Page();
    }
}
