using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.ManagePhotos;

/// <summary>Takes one photo from the form's script, and answers with its row in the form.</summary>
[Authorize(OpenTo.Verified)]
[TakesPhotos]
internal sealed class UploadModel(Uploads uploads) : PageModel
{
    public Upload Upload { get; private set; } = null!;

    public IActionResult OnGet() => NotFound();

    public async Task<IActionResult> OnPostAsync(IFormFile? file, CancellationToken cancellation)
    {
        var staged = await uploads.StageAsync(file, cancellation);
        if (staged.IsRefused)
            return (staged.Refusal with { Message = staged.Refusal.Cause }).ToErrorPage();
        Upload = staged.Value;
        return Page();
    }
}
