using System.Text;
using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.FindAlongWay;

[AllowAnonymous]
[OnlyReads]
[TakesMegabytes(WayReader.MostMegabytes)]
internal sealed class AlongModel(FindAlongWayHandler handler, IQuerySession session, PublicAddress address)
    : FilteredPage
{
    private static readonly double[] OfferedWidthsKm = [0.5, 1, 2, 5, 10, 25];

    public static IEnumerable<(string Value, string Label)> WidthOptions =>
        OfferedWidthsKm
            .Select(km => (Degrees.Format(km), T("До ", "Up to ") + Labels.Distance(km)))
            .Prepend(("", T("Според пътя", "To suit the way")));

    public string WidthKm => Query["widthKm"] ?? "";

    // A file takes the place of the towns, which must then not come back over it.
    public string? From => HasFile ? null : Query["from"];

    public string? To => HasFile ? null : Query["to"];

    private bool HasFile => Request.HasFormContentType && Request.Form.Files.Count > 0;

    public Journey? Journey { get; private set; }

    /// <summary>The form carries the way as GeoJSON, so that trying another width needs no second upload.</summary>
    public string? Line { get; private set; }

    public MapView Map
    {
        get
        {
            // An empty line lets the visitor draw one.
            if (Journey is null)
                return MapView.Showing([]) with { Line = "" };

            var markers = Journey.Stops.Select(stop => MarkerOf(stop.Place));
            return MapView.Showing(markers) with { Line = Line };
        }
    }

    /// <param name="places">The ids of the places, between commas. The way itself is not kept.</param>
    public async Task<IActionResult> OnGetGpxAsync(string? places, CancellationToken cancellation)
    {
        var askedIds = (places ?? "").Split(',').Select(Digits.Parse).OfType<long>();
        List<long> ids = [.. askedIds.Distinct().Take(FindAlongWayHandler.MostStops)];
        var found = await session.LoadPublicPlacesAsync(ids, cancellation);

        var formats = new PlaceFormats(address);
        var gpx = await formats.WriteAsync(MapFormat.Gpx, T("По пътя", "On my way"), found, cancellation);
        return gpx.ToDownload().ToHttp().ToAction();
    }

    public async Task<IActionResult> OnPostAsync(IFormFile? file, string? shape, CancellationToken cancellation)
    {
        var found = await FindJourneyAsync(file, shape, cancellation);
        if (found.IsRefused)
        {
            found.Refusal.ApplyTo(HttpContext);
            Line = shape;
            return Page();
        }

        Journey = found.Value;
        Line = GeoJson.Write(Journey.Corridor.Way);
        return Page();
    }

    private static StillMarker MarkerOf(PlaceCard place) =>
        StillMarker.Of(place.Position, MarkedPlace.Of(place), $"#place-{place.Id}");

    private async Task<Result<Journey>> FindJourneyAsync(IFormFile? file, string? shape, CancellationToken cancellation)
    {
        if (file is null && (Query["from"] ?? Query["to"]) is not null)
            return await handler.BetweenAsync(Query.ToReader(), cancellation);

        await using var way = file?.OpenReadStream() ?? new MemoryStream(Encoding.UTF8.GetBytes(shape ?? ""));
        if (way.Length == 0)
        {
            return Refusal.Invalid(
                "file",
                T(
                    "Посочете два града, изберете файл или начертайте линия.",
                    "Name two towns, choose a file, or draw a line."
                )
            );
        }

        var field = file is null ? "shape" : "file";
        return await handler.HandleAsync(way, field, Query.ToReader(), cancellation);
    }
}
