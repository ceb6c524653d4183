using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Browse.KeepOffline;

public sealed class KeepOfflineButton : ViewComponent
{
    /// <param name="model">The name of the collection.</param>
    public IViewComponentResult Invoke(string model)
    {
        // The button's script fetches covers from Cloudinary, which the page's security policy must allow.
        HttpContext.Features.Set(new OutsideFetches(CloudinaryLinks.Origin));
        return View("/Features/Places/Browse/KeepOffline/_KeepOffline.cshtml", model);
    }
}
