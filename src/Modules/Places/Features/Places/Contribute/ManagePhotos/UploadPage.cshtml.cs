using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.ManagePhotos;

/// <summary>Takes one photo from the form's script, and answers with its row in the form.</summary>
[Authorize(OpenTo.Verified)]
[TakesPhotos]
internal sealed class UploadModel(Uploads uploads, Caller caller) : PageModel
{
    public PhotoRow Row { get; private set; } = null!;

    public IActionResult OnGet() => NotFound();

    public async Task<IActionResult> OnPostAsync(IFormFile? file, CancellationToken cancellation)
    {
        var staged = await uploads.StageAsync(file, caller.SignedIn.Id, cancellation);
        if (staged.IsRefused)
        {
            // The script shows the words beside the photo, where the field's name would only be in the way.
            var withoutFieldName = staged.Refusal with { Message = staged.Refusal.Cause };
            return withoutFieldName.ToErrorPage();
        }

        Row = new PhotoRow(staged.Value.Photo, staged.Value.TakenAt);
        return Page();
    }
}
