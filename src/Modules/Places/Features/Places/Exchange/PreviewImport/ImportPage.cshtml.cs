using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Exchange.PreviewImport;

[Authorize(OpenTo.Verified)]
[TakesMegabytes(UploadedPlaces.MostMegabytes)]
internal sealed class ImportPageModel(UploadImportHandler handler) : FormPage
{
    public async Task<IActionResult> OnPostAsync(IFormFile? file, CancellationToken cancellation)
    {
        var draft = await handler.HandleAsync(file, cancellation);
        return Finish(draft, message: null, draft.Value?.Path);
    }
}
