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

    /// <summary>Such as "82 places".</summary>
    public string? Summary { get; protected set; }

    /// <summary>How many of the filters that hide behind the "Filters" button are on.</summary>
    public int FoldedFilters =>
        Query.Pairs.Count(pair => pair.Name is "price" or "access" or "danger" or "city" or "province");

    /// <summary>The whole page, or only what a change of filters replaces.</summary>
    protected IActionResult PageOr(string fragment, Refusal? refusal)
    {
        Refusal = refusal;
        refusal?.ApplyTo(HttpContext);
        if (!Request.WantsFragment())
            return Page();

        var address = Request.Path + Query.ToString();
        Response.Htmx(htmx => _ = IsRefiningSearch() ? htmx.ReplaceUrl(address) : htmx.PushUrl(address));
        return Partial(fragment, this);
    }

    // Back should undo a search, and not each of its letters.
    private bool IsRefiningSearch() =>
        Request.IsHtmx(out var htmx)
        && Uri.TryCreate(htmx!.CurrentUrl, UriKind.Absolute, out var current)
        && QueryHelpers.ParseQuery(current.Query) is var before
        && before.ContainsKey("q")
        && Query["q"] is not null
        && before.Sum(pair => pair.Value.Count) == Query.Pairs.Count
        && Query.Pairs.All(pair => pair.Name == "q" || before.GetValueOrDefault(pair.Name).Contains(pair.Value));
}
