using FastEndpoints;
using Marten;
using Unpopular.Places.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.ExportPlaces;

internal enum PlaceFile
{
    Gpx,
    Kml,
    Qr,
}

internal sealed class DownloadPlaceEndpoint(IQuerySession session, PublicAddress address)
    : ApiEndpoint<Download>(
        new(
            Http.GET,
            "/places/{id}/download/{format}",
            OpenTo.Anyone,
            new(
                new(
                    "Дава мястото като GPX или KML, или връзката към него като QR код.",
                    "Gives the place as GPX or KML, or its link as a QR code."
                ),
                PlaceParameters.Id,
                new("format", new("Видът на файла.", "The kind of file.")) { Choices = WireName.All<PlaceFile>() }
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        WireName.Parse<PlaceFile>(Segment("format")!) is not { } format
            ? Refusal.Invalid("format", T("Трябва да е gpx, kml или qr.", "Must be gpx, kml or qr."))
            : await (await session.FindPlaceAsync(Segment("id"), viewer: null, cancellation)).MapAsync(async place =>
                format == PlaceFile.Qr
                    // Without the slug the code is coarser, and so easier to scan from a sign.
                    ? new Download(
                        new MemoryStream(QrCode.Png(address.Of($"/places/{place.Id}"))),
                        "image/png",
                        $"{PlacePath.Slug(place.Details.Title)}.png"
                    )
                    : (
                        await new PlaceFormats(address).WriteAsync(
                            format == PlaceFile.Gpx ? MapFormat.Gpx : MapFormat.Kml,
                            place.Details.Title,
                            [place],
                            cancellation
                        )
                    ).ToDownload()
            );
}
