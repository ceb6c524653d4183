using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>Writes places in a format that our import reads back.</summary>
internal sealed class PlaceFormats(PublicAddress address)
{
    /// <summary>Writes any number of places, while they are read.</summary>
    /// <param name="shaped">Only GPX reads this. It gives at least those of the places that have a shape.</param>
    public StreamedText Write(
        ExportFormat format,
        string title,
        IAsyncEnumerable<AuthoredPlace> places,
        IAsyncEnumerable<AuthoredPlace> shaped
    )
    {
        StreamedText text = format switch
        {
            ExportFormat.Gpx => new(GpxText.MediaType, GpxText.Write(title, places, shaped, address)),
            ExportFormat.Kml => new(KmlText.MediaType, KmlText.Write(title, places, address)),
            ExportFormat.Csv => new($"{CsvText.MediaType}; charset=utf-8", CsvText.Write(places, address)),
            _ => new(GeoJson.MediaType, WriteGeoJson(places)),
        };
        return text with { FileName = $"{PlacePath.Slug(title)}.{format.ToWireName()}" };
    }

    /// <summary>Makes the whole file in memory, so it is for places that are few and at hand.</summary>
    public async Task<MapFile> WriteAsync(
        MapFormat format,
        string title,
        IReadOnlyList<Place> places,
        CancellationToken cancellation
    )
    {
        var exportFormat = format == MapFormat.Gpx ? ExportFormat.Gpx : ExportFormat.Kml;
        var all = places.Select(place => new AuthoredPlace(place, Author: null)).ToAsyncEnumerable();
        var text = Write(exportFormat, title, all, shaped: all);

        using var file = new MemoryStream();
        await text.WriteAsync(file, cancellation);
        return new MapFile(file.ToArray(), text.MediaType, text.FileName!);
    }

    private IAsyncEnumerable<string> WriteGeoJson(IAsyncEnumerable<AuthoredPlace> places)
    {
        var features = new FeatureText(address);
        return FeatureCollectionText.Stream(places.Select(features.OnSite));
    }
}
