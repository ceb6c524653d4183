using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Browse.Discover;

/// <summary>A province or a category, at an address of its own for people who come from a search engine.</summary>
[AllowAnonymous]
internal sealed class TopicModel(PlaceLister lists, Region region) : PageModel
{
    public string Title { get; private set; } = "";

    public string Path { get; private set; } = "";

    /// <summary>The same places in the feed, with its question mark.</summary>
    public string Query { get; private set; } = "";

    public Category? Category { get; private set; }

    public PlaceList<PlaceCard> Places { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(
        [FromRoute] string kind,
        [FromRoute] string name,
        CancellationToken cancellation
    )
    {
        var province = kind.Equals("provinces", StringComparison.OrdinalIgnoreCase) ? Province.Find(name) : null;
        Category = kind.Equals("categories", StringComparison.OrdinalIgnoreCase)
            ? WireName.Parse<Category>(name)
            : null;
        if (province is not null)
            (Title, Path, Query) = (province.Title, PagePaths.Topic(province), $"?province={province.Slug}");
        else if (Category is { } category)
            (Title, Path, Query) = (TitleOf(category), PagePaths.Topic(category), $"?category={category.ToWireName()}");
        else
            return NotFound();
        if (Request.Path.Value != Path)
            return LocalRedirectPermanent(Path);

        Places = await lists.ListCardsAsync(
            new(new() { Province = province, Categories = Category is { } only ? [only] : [] }, Sort.MostLiked),
            cancellation
        );
        return Page();
    }

    private string TitleOf(Category category) =>
        category switch
        {
            Catalog.Category.Building => T("Сгради", "Buildings"),
            Catalog.Category.View => T("Гледки", "Views"),
            Catalog.Category.Venue => T("Заведения", "Venues"),
            Catalog.Category.Other => T("Още места", "Other places"),
            _ => category.Label(),
        } + T($" в {region.Name}", $" in {region.Name}");
}
