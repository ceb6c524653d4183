using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Browse.Discover;

/// <summary>Shows a province or a category at an address of its own, for those who come from a search engine.</summary>
[AllowAnonymous]
internal sealed class TopicModel(PlaceLister lister, Region region) : PageModel
{
    private const int TitlesInDescription = 4;

    public Topic Topic { get; private set; } = null!;

    public PlaceList<PlaceCard> Places { get; private set; } = null!;

    public string PlaceCount => Labels.PlaceCount(Places.Total, Places.TotalIsCapped);

    /// <summary>A search engine shows this under the page's title.</summary>
    public string Description
    {
        get
        {
            var titles = Places.Items.Take(TitlesInDescription).Select(place => place.Title);
            var description = $"{PlaceCount}: {string.Join(", ", titles)}";

            // Without places, nothing follows the colon.
            return description.TrimEnd(':', ' ');
        }
    }

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string section,
        [FromRoute] string name,
        CancellationToken cancellation
    )
    {
        if (Topic.Find(section, name, region) is not { } topic)
            return NotFound();
        if (Request.Path.Value != topic.Path)
            return LocalRedirectPermanent(topic.Path);

        Topic = topic;
        Places = await lister.ListCardsAsync(new ListPlaces(topic.Filter, Sort.MostLiked), cancellation);
        return Page();
    }
}
