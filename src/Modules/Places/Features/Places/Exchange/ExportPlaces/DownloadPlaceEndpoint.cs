using FastEndpoints;
using Marten;
using Unpopular.Places.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.ExportPlaces;

internal sealed class DownloadPlaceEndpoint(IQuerySession session, PublicAddress address)
    : ApiEndpoint<Download>(new(Http.GET, "/places/{id}/download/{format}", OpenTo.Anyone, Doc) { Refuses = [404] })
{
    private static readonly ApiParameter Format = new("format", new("Видът на файла.", "The kind of file."))
    {
        Choices = WireName.All<PlaceFile>(),
    };

    private static readonly ApiDoc Doc = new(
        new(
            "Дава мястото като GPX или KML, или връзката към него като QR код.",
            "Gives the place as GPX or KML, or its link as a QR code."
        ),
        PlaceParameters.Id,
        Format
    );

    private enum PlaceFile
    {
        Gpx,
        Kml,
        Qr,
    }

    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation)
    {
        if (WireName.Parse<PlaceFile>(Segment("format")!) is not { } format)
            return Refusal.Invalid("format", T("Трябва да е gpx, kml или qr.", "Must be gpx, kml or qr."));

        var found = await session.FindPlaceAsync(Segment("id"), viewer: null, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var place = found.Value;
        if (format == PlaceFile.Qr)
            return QrCodeOf(place);

        var mapFormat = format == PlaceFile.Gpx ? MapFormat.Gpx : MapFormat.Kml;
        var file = await new PlaceFormats(address).WriteAsync(mapFormat, place.Details.Title, [place], cancellation);
        return file.ToDownload();
    }

    private Download QrCodeOf(Place place)
    {
        // Without the slug the code is coarser, and so easier to scan from a sign.
        var image = QrCode.Png(address.Of($"/places/{place.Id}"));
        return new Download(new MemoryStream(image), "image/png", $"{PlacePath.Slug(place.Details.Title)}.png");
    }
}
