using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Administer;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminPlacesModel(FindPlacesHandler search) : FormPage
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

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await search.HandleAsync(new QueryReader(Request.Query), cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Places = found.Value;
        return Page();
    }
}
