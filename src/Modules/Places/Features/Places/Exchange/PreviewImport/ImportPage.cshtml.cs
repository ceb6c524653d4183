using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Exchange.PreviewImport;

[Authorize(OpenTo.Verified)]
[TakesMegabytes(PreviewImportHandler.MostMegabytes)]
internal sealed class ImportPageModel(PreviewImportHandler handler) : FormPage
{
    public async Task<IActionResult> OnPostAsync(IFormFile? file, CancellationToken cancellation)
    {
        var draft = await handler.UploadAsync(file, cancellation);
        return Finish(draft, message: null, draft.Value?.Path);
    }
}
