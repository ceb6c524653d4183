using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.CheckWeather;

/// <summary>A place's page loads this as a fragment, so that a slow provider never holds that page up.</summary>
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

        Place = found.Value.Place;
        Weather = found.Value.Weather;
        return Request.WantsFragment() ? Partial("_Weather", Weather) : Page();
    }
}
