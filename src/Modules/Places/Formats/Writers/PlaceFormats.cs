using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>Writes places in a format that our import reads back.</summary>
internal sealed class PlaceFormats(PublicAddress address)
{
    /// <param name="read">Gives the places. With true it need give only those that have a shape.</param>
    public StreamedText Write(ExportFormat format, string title, Func<bool, IAsyncEnumerable<AuthoredPlace>> read)
    {
        var text = format switch
        {
            ExportFormat.Gpx => new StreamedText(
                "application/gpx+xml",
                GpxText.Write(title, read(false), read(true), address)
            ),
            ExportFormat.Kml => new("application/vnd.google-earth.kml+xml", KmlText.Write(title, read(false), address)),
            ExportFormat.Csv => new("text/csv; charset=utf-8", CsvText.Write(read(false), address)),
            _ => new(GeoJson.MediaType, FeatureText.Collection(read(false).Select(new FeatureText(address).OnSite))),
        };
        return text with { FileName = $"{PlacePath.Slug(title)}.{format.ToWireName()}" };
    }

    /// <summary>For places that are few, and at hand.</summary>
    public async Task<MapFile> WriteAsync(
        MapFormat format,
        string title,
        IReadOnlyList<Place> places,
        CancellationToken cancellation
    )
    {
        var text = Write(format == MapFormat.Gpx ? ExportFormat.Gpx : ExportFormat.Kml, title, _ =>
            places.Select(place => new AuthoredPlace(place, null)).ToAsyncEnumerable()
        );
        using var file = new MemoryStream();
        await text.WriteAsync(file, cancellation);
        return new(file.ToArray(), text.MediaType, text.FileName!);
    }
}
