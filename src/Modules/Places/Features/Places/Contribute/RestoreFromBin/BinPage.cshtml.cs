using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.RestoreFromBin;

[Authorize(OpenTo.Verified)]
internal sealed class OwnBinModel(ListBinHandler list, RestoreHandler restore) : FormPage
{
    public Paged<BinItemJson> Bin { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await list.HandleAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, bin => Bin = bin);
    }

    public async Task<IActionResult> OnPostAsync(string? placeId, string? photoId, CancellationToken cancellation)
    {
        var restored = string.IsNullOrEmpty(photoId)
            ? await restore.RestorePlaceAsync(placeId, cancellation)
            : await restore.RestorePhotoAsync(placeId, photoId, cancellation);
        if (restored.IsRefused)
            return restored.Refusal.ToErrorPage();

        return Finish(restored, T("Върнато е от кошчето.", "It is back from the bin."), restored.Value.Path);
    }
}
