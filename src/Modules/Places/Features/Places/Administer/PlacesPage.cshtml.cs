using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Administer;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminPlacesModel(FindPlacesHandler search, MergePlacesHandler merge, SiteSettings site) : FormPage
{
    public static Tabs StateTabs
    {
        get
        {
            var all = ("", T("всички", "all"));
            var states = Enum.GetValues<PlaceState>().Select(state => (state.ToWireName(), state.Label()));
            return new Tabs("state", T("Състояние", "State"), [all, .. states]);
        }
    }

    public Paged<AdminPlaceJson> Places { get; private set; } = null!;

    public static string MeasuresPath(AdminPlaceJson place) => new Target(TargetType.Place, $"{place.Id}").AdminPath();

    public string Facts(AdminPlaceJson place)
    {
        string?[] facts = [$"№ {place.Id}", place.City, place.Author, site.Date(place.CreatedAt)];
        return string.Join(" · ", facts.OfType<string>());
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await search.HandleAsync(new QueryReader(Request.Query), cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Places = found.Value;
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(Merger input, CancellationToken cancellation)
    {
        // A refused merge shows the page again, so its list is loaded first.
        var shown = await OnGetAsync(cancellation);
        if (shown is not PageResult)
            return shown;

        var merged = await merge.HandleAsync(input, cancellation);
        return Finish(merged, T("Местата са слети.", "The places are merged."));
    }
}
