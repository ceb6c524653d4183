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
[TakesMegabytes(FindAlongWayHandler.MostMegabytes)]
internal sealed class AlongModel(FindAlongWayHandler handler, IQuerySession session, PublicAddress address)
    : FilteredPage
{
    public Journey? Journey { get; private set; }

    /// <summary>GeoJSON. A file's way comes back here, so that another width needs no second upload.</summary>
    public string? Line { get; private set; }

    /// <summary>By ids in the address, since the way itself is not kept.</summary>
    public async Task<IActionResult> OnGetGpxAsync(string? places, CancellationToken cancellation)
    {
        var found = await session.LoadPublicPlacesAsync(
            [
                .. (places ?? "")
                    .Split(',')
                    .Select(Digits.Parse)
                    .OfType<long>()
                    .Distinct()
                    .Take(FindAlongWayHandler.MostStops),
            ],
            cancellation
        );
        return (
            await new PlaceFormats(address).WriteAsync(MapFormat.Gpx, T("По пътя", "On my way"), found, cancellation)
        )
            .ToDownload()
            .ToHttp()
            .ToAction();
    }

    public async Task<IActionResult> OnPostAsync(IFormFile? file, string? shape, CancellationToken cancellation)
    {
        await using var way = file?.OpenReadStream() ?? new MemoryStream(Encoding.UTF8.GetBytes(shape ?? ""));
        var found =
            way.Length == 0
                ? Refusal.Invalid("file", T("Изберете файл или начертайте линия.", "Choose a file, or draw a line."))
                : await handler.HandleAsync(way, file is null ? "shape" : "file", Query.ToReader(), cancellation);
        found.Refusal?.ApplyTo(HttpContext);
        (Journey, Line) = (found.Value, found.IsRefused ? shape : GeoJson.Write(found.Value.Corridor.Way));
        return Page();
    }
}
