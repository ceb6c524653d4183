using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Shared;

public sealed class PlacesNavigation : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Places/Shared/_Navigation.cshtml");
}
