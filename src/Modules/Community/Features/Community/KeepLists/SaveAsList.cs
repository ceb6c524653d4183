using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Community.KeepLists;

/// <summary>Offers to make a list of the places that were just found.</summary>
public sealed class SaveAsList : ViewComponent
{
    /// <param name="model">It holds the places' ids, joined by commas.</param>
    public IViewComponentResult Invoke(string model) => View("/Features/Community/KeepLists/_SaveAsList.cshtml", model);
}
