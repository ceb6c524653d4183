using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.CheckWeather;

[AllowAnonymous]
internal sealed class WeatherModel(CheckWeatherHandler handler) : PageModel
{
    public Place Place { get; private set; } = null!;

    public WeatherJson Weather { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();
        (Place, Weather) = found.Value;
        return Request.WantsFragment() ? Partial("_Weather", Weather) : Page();
    }
}
