using Htmx;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Shared;

/// <summary>A page with the filter form above its results.</summary>
internal abstract class FilteredPage : PageModel
{
    public FilterQuery Query => field ??= FilterQuery.Of(Request);

    public Refusal? Refusal { get; private set; }

    /// <summary>It says how the text was read, once the search has run.</summary>
    public PlaceSearch? Search { get; protected set; }

    /// <summary>They are looked for only when nothing was found.</summary>
    public IReadOnlyList<WayOut> WaysOut { get; protected set; } = [];

    /// <summary>It says how many were found, such as "82 places".</summary>
    public string? Summary { get; protected set; }

    /// <summary>Tells how many of the filters behind the "Filters" button are on. It is null when none is.</summary>
    public int? FoldedFilterCount
    {
        get
        {
            var count = Query.Pairs.Count(pair =>
                pair.Name is "kind" or "price" or "access" or "danger" or "city" or "province"
            );
            return count > 0 ? count : null;
        }
    }

    /// <summary>The form has no controls for these filters, so it sends them in hidden fields.</summary>
    public IEnumerable<FilterQuery.Pair> HiddenFilters =>
        Query.Pairs.Where(pair => pair.Name is "asTyped" or "bbox" or "limit" or "author" or "collection");

    /// <summary>Answers with the whole page, or with only the fragment that a change of filters replaces.</summary>
    protected IActionResult PageOr(string fragment, Refusal? refusal)
    {
        Refusal = refusal;
        refusal?.ApplyTo(HttpContext);
        if (!Request.WantsFragment())
            return Page();

        ShowFiltersInAddress();
        return Partial(fragment, this);
    }

    private void ShowFiltersInAddress()
    {
        var address = Request.Path + Query.ToString();

        // The Back button should undo a search, and not each of its letters.
        if (IsRefiningSearch())
            Response.Htmx(htmx => htmx.ReplaceUrl(address));
        else
            Response.Htmx(htmx => htmx.PushUrl(address));
    }

    /// <summary>Tells whether the page already shows a search, and nothing but its text has changed.</summary>
    private bool IsRefiningSearch()
    {
        if (!Request.IsHtmx(out var htmx) || !Uri.TryCreate(htmx!.CurrentUrl, UriKind.Absolute, out var shown))
            return false;

        var before = QueryHelpers.ParseQuery(shown.Query);
        if (!before.ContainsKey("q") || Query["q"] is null)
            return false;

        var countBefore = before.Sum(parameter => parameter.Value.Count);
        if (countBefore != Query.Pairs.Count)
            return false;

        var otherFilters = Query.Pairs.Where(pair => pair.Name != "q");
        return otherFilters.All(pair => before.GetValueOrDefault(pair.Name).Contains(pair.Value));
    }
}
