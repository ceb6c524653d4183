using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Administer;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminPlacesModel(FindPlacesHandler places, MergePlacesHandler merger) : FormPage
{
    public Paged<AdminPlaceJson> Places { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await places.ListAsync(new(Request.Query), cancellation), found => Places = found);

    public async Task<IActionResult> OnPostAsync(Merger input, CancellationToken cancellation) =>
        await OnGetAsync(cancellation) is not PageResult and var refused
            ? refused
            : Finish(await merger.HandleAsync(input, cancellation), T("Местата са слети.", "The places are merged."));
}
