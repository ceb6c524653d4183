using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Contribute.SuggestEdit;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminSuggestionsModel(ViewSuggestionsHandler view) : FormPage
{
    public Paged<SuggestionJson> Suggestions { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await view.ListWaitingAsync(new(Request.Query), cancellation), found => Suggestions = found);
}
