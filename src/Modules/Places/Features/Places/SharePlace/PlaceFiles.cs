using System.Net;
using System.Text;
using System.Xml.Linq;
using FastEndpoints;
using Marten;
using NetTopologySuite.Geometries;
using Unpopular.Places.Contracts;
using Unpopular.Places.Syndicate;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.SharePlace;

/// <summary>Places for map apps: each with its point, and its trail or area.</summary>
internal static class PlaceFiles
{
    private static readonly XNamespace GpxNames = "http://www.topografix.com/GPX/1/1";
    private static readonly XNamespace KmlNames = "http://www.opengis.net/kml/2.2";

    public static MapFile Write(MapFormat format, string title, IReadOnlyList<Place> places, PublicAddress address) => new(
        Encoding.UTF8.GetBytes(Xml.Text(format == MapFormat.Gpx ? Gpx(title, places, address) : Kml(title, places, address))),
        format == MapFormat.Gpx ? "application/gpx+xml" : "application/vnd.google-earth.kml+xml",
        $"{PlacePath.Slug(title)}.{format.ToWireName()}");

    public static Download Of(Place place, MapFormat format, PublicAddress address) => Write(format, place.Details.Title, [place], address).ToDownload();

    public static Download QrPicture(Place place, string shortUrl) => new(new MemoryStream(QrCode.Png(shortUrl)), "image/png", $"{PlacePath.Slug(place.Details.Title)}.png");

    private static XElement Gpx(string title, IReadOnlyList<Place> places, PublicAddress address) => new(GpxNames + "gpx",
        new XAttribute("version", "1.1"),
        new XAttribute("creator", "Unpopular"),
        new XElement(GpxNames + "metadata", new XElement(GpxNames + "name", title)),
        places.Select(place => GpxPoint("wpt", place.Details.Position,
            new XElement(GpxNames + "name", place.Details.Title),
            new XElement(GpxNames + "desc", place.Details.Description),
            new XElement(GpxNames + "link", new XAttribute("href", address.Of(place.Path))),
            new XElement(GpxNames + "type", place.Details.Category.ToWireName()))),
        places.Where(place => place.Details.Shape is not null).Select(place => GpxTrack(place.Details.Title, Outline.Parse(place.Details.Shape!))));

    // GPX has no areas, so one becomes the track around it.
    private static XElement GpxTrack(string title, Geometry shape) => new(GpxNames + "trk",
        new XElement(GpxNames + "name", title),
        new XElement(GpxNames + "trkseg", Outline.Points((shape as Polygon)?.Shell ?? shape).Select(at => GpxPoint("trkpt", at))));

    private static XElement GpxPoint(string name, Position at, params object[] content) =>
        new(GpxNames + name, new XAttribute("lat", Degrees.Format(at.Latitude)), new XAttribute("lon", Degrees.Format(at.Longitude)), content);

    private static XElement Kml(string title, IReadOnlyList<Place> places, PublicAddress address) => new(KmlNames + "kml", new XElement(KmlNames + "Document",
        new XElement(KmlNames + "name", title),
        places.Select(place => Placemark(place.Details, address.Of(place.Path)))));

    private static XElement Placemark(PlaceDetails details, string url)
    {
        var point = KmlLine("Point", [details.Position]);
        return new(KmlNames + "Placemark",
            new XElement(KmlNames + "name", details.Title),
            // Map apps read a description as HTML.
            new XElement(KmlNames + "description", WebUtility.HtmlEncode($"{details.Description}\n\n{url}".Trim()).Replace("\n", "<br>", StringComparison.Ordinal)),
            details.Shape is null ? point : new XElement(KmlNames + "MultiGeometry", point, KmlShape(Outline.Parse(details.Shape))));
    }

    private static XElement KmlShape(Geometry shape) => shape is Polygon area
        ? new(KmlNames + "Polygon", area.Holes.Prepend(area.Shell).Select((ring, index) =>
            new XElement(KmlNames + (index == 0 ? "outerBoundaryIs" : "innerBoundaryIs"), KmlLine("LinearRing", Outline.Points(ring)))))
        : KmlLine("LineString", Outline.Points(shape));

    private static XElement KmlLine(string name, IEnumerable<Position> points) => new(
        KmlNames + name, new XElement(KmlNames + "coordinates", string.Join(' ', points.Select(at => $"{Degrees.Format(at.Longitude)},{Degrees.Format(at.Latitude)}"))));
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
            PlaceFile.Gpx => PlaceFiles.Of(place, MapFormat.Gpx, address),
            PlaceFile.Kml => PlaceFiles.Of(place, MapFormat.Kml, address),
            // Without the slug the code is coarser, and so easier to scan from a sign.
            _ => PlaceFiles.QrPicture(place, address.Of($"/places/{place.Id}")),
        });
}
