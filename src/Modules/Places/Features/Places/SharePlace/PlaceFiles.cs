using System.Net;
using System.Text;
using System.Xml.Linq;
using FastEndpoints;
using Marten;
using NetTopologySuite.Geometries;
using Unpopular.Places.Syndicate;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.SharePlace;

/// <summary>A place for map apps: its point, and its trail or area.</summary>
internal static class PlaceFiles
{
    private static readonly XNamespace GpxNames = "http://www.topografix.com/GPX/1/1";
    private static readonly XNamespace KmlNames = "http://www.opengis.net/kml/2.2";

    public static Download Gpx(Place place, string url)
    {
        var details = place.Details;
        XElement Point(string name, Position at, params object[] content) =>
            new(GpxNames + name, new XAttribute("lat", Degrees.Format(at.Latitude)), new XAttribute("lon", Degrees.Format(at.Longitude)), content);

        // GPX has no areas, so one becomes the track around it.
        var line = details.Shape is null ? null : Outline.Parse(details.Shape) is var shape && shape is Polygon area ? area.Shell : shape;
        return File(place, "gpx", "application/gpx+xml", new(GpxNames + "gpx",
            new XAttribute("version", "1.1"),
            new XAttribute("creator", "Unpopular"),
            Point("wpt", details.Position,
                new XElement(GpxNames + "name", details.Title),
                new XElement(GpxNames + "desc", details.Description),
                new XElement(GpxNames + "link", new XAttribute("href", url)),
                new XElement(GpxNames + "type", details.Category.ToWireName())),
            line is null ? null : new XElement(GpxNames + "trk",
                new XElement(GpxNames + "name", details.Title),
                new XElement(GpxNames + "trkseg", Outline.Points(line).Select(at => Point("trkpt", at))))));
    }

    public static Download Kml(Place place, string url)
    {
        var details = place.Details;
        var point = KmlLine("Point", [details.Position]);
        return File(place, "kml", "application/vnd.google-earth.kml+xml", new(KmlNames + "kml", new XElement(KmlNames + "Document", new XElement(KmlNames + "Placemark",
            new XElement(KmlNames + "name", details.Title),
            // Map apps read a description as HTML.
            new XElement(KmlNames + "description", WebUtility.HtmlEncode($"{details.Description}\n\n{url}".Trim()).Replace("\n", "<br>", StringComparison.Ordinal)),
            details.Shape is null ? point : new XElement(KmlNames + "MultiGeometry", point, KmlShape(Outline.Parse(details.Shape)))))));
    }

    public static Download QrPicture(Place place, string shortUrl) => new(new MemoryStream(QrCode.Png(shortUrl)), "image/png", $"{PlacePath.Slug(place.Details.Title)}.png");

    private static XElement KmlShape(Geometry shape) => shape is Polygon area
        ? new(KmlNames + "Polygon", area.Holes.Prepend(area.Shell).Select((ring, index) =>
            new XElement(KmlNames + (index == 0 ? "outerBoundaryIs" : "innerBoundaryIs"), KmlLine("LinearRing", Outline.Points(ring)))))
        : KmlLine("LineString", Outline.Points(shape));

    private static XElement KmlLine(string name, IEnumerable<Position> points) => new(
        KmlNames + name, new XElement(KmlNames + "coordinates", string.Join(' ', points.Select(at => $"{Degrees.Format(at.Longitude)},{Degrees.Format(at.Latitude)}"))));

    private static Download File(Place place, string extension, string mediaType, XElement root) =>
        new(new MemoryStream(Encoding.UTF8.GetBytes(Xml.Text(root))), mediaType, $"{PlacePath.Slug(place.Details.Title)}.{extension}");
}

internal enum PlaceFile { Gpx, Kml, Qr }

internal sealed class DownloadPlaceEndpoint(IQuerySession session, PublicAddress address) : ApiEndpoint<Download>(
    new(Http.GET, "/places/{id}/download/{format}", OpenTo.Anyone, new(
        new("Дава мястото като GPX или KML, или връзката към него като QR код.", "Gives the place as GPX or KML, or its link as a QR code."),
        GetPlaceEndpoint.Id, new("format", new("Видът на файла.", "The kind of file.")) { Choices = WireName.All<PlaceFile>() }))
    { Refuses = [404] })
{
    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) => WireName.Parse<PlaceFile>(Segment("format")!) is not { } format
        ? Refusal.Invalid("format", T("Трябва да е gpx, kml или qr.", "Must be gpx, kml or qr."))
        : (await GetPlaceHandler.Handle(new(Segment("id")), session, cancellation)).Map(place => format switch
        {
            PlaceFile.Gpx => PlaceFiles.Gpx(place, address.Of(place.Path)),
            PlaceFile.Kml => PlaceFiles.Kml(place, address.Of(place.Path)),
            // Without the slug the code is coarser, and so easier to scan from a sign.
            _ => PlaceFiles.QrPicture(place, address.Of($"/places/{place.Id}")),
        });
}
