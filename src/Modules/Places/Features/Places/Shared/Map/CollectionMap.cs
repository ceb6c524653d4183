using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Shared;

public sealed class CollectionMap : ViewComponent
{
    public IViewComponentResult Invoke(string model) =>
        View(
            "/Features/Places/Shared/Map/_CollectionMap.cshtml",
            new MapView { Query = QueryString.Create("collection", model).ToString() }
        );
}
