using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Shared;

/// <summary>Shows the places of a collection on a map, in another module's page.</summary>
public sealed class CollectionMap : ViewComponent
{
    /// <param name="model">The name of the collection.</param>
    public IViewComponentResult Invoke(string model)
    {
        var map = new MapView { Query = QueryString.Create("collection", model).ToString() };
        return View("/Features/Places/Shared/Map/_CollectionMap.cshtml", map);
    }
}
