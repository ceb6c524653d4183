using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.ExploreMap;

namespace Unpopular.Places.ServeModules;

public sealed class CollectionMap : ViewComponent
{
    public IViewComponentResult Invoke(string model) =>
        View(
            "/Features/Places/ServeModules/_CollectionMap.cshtml",
            new MapView { Query = QueryString.Create("collection", model).ToString() }
        );
}
