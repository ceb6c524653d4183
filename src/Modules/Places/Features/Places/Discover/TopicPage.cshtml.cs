using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.BrowseFeed;

namespace Unpopular.Places.Discover;

/// <summary>A province or a category, at an address of its own for people who come from a search engine.</summary>
[AllowAnonymous]
internal sealed class TopicModel(ListPlacesHandler lists, Region region) : PageModel
{
    public const string IndexPath = "/provinces";

    public string Title { get; private set; } = "";

    public string Path { get; private set; } = "";

    /// <summary>The same places in the feed, with its question mark.</summary>
    public string Query { get; private set; } = "";

    public Category? Category { get; private set; }

    public PlaceList Places { get; private set; } = null!;

    public static string PathOf(Province province) => $"/provinces/{province.Slug}";

    public static string PathOf(Category category) => $"/categories/{category.ToWireName()}";

    public static IEnumerable<Province> ProvincesIn(Region region) =>
        region == Region.Bulgaria
            ? Province.All.OrderBy(province => province.Name.ToString(), StringComparer.CurrentCulture)
            : [];

    public static IEnumerable<string> PathsIn(Region region) =>
        [IndexPath, .. ProvincesIn(region).Select(PathOf), .. Enum.GetValues<Category>().Select(PathOf)];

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
            (Title, Path, Query) = (province.Title, PathOf(province), $"?province={province.Slug}");
        else if (Category is { } category)
            (Title, Path, Query) = (TitleOf(category), PathOf(category), $"?category={category.ToWireName()}");
        else
            return NotFound();
        if (Request.Path.Value != Path)
            return LocalRedirectPermanent(Path);

        Places = await lists.HandleAsync(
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
