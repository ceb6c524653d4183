using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Places.Exchange.Syndicate;

/// <summary>Lets a feed reader find the Atom feed from any page.</summary>
public sealed class AtomLink : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Places/Exchange/Syndicate/_AtomLink.cshtml");
}
