using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Syndicate;

/// <summary>Lets a feed reader find the Atom feed from any page.</summary>
public sealed class AtomLink : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Places/Syndicate/_AtomLink.cshtml");
}
