using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Shared;

/// <summary>Adds this module's links to the site's navigation.</summary>
public sealed class PlacesNavigation : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Places/Shared/_Navigation.cshtml");
}
