using NetTopologySuite.Features;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>
/// A mountain or an area that people know by name. Its outline is our own drawing, and only approximate.
/// </summary>
/// <param name="OtherNames">Further forms and names by which people ask for it.</param>
internal sealed record Landscape(string Slug, Phrase Name, IReadOnlyList<string> OtherNames, Area Area)
{
    public static readonly IReadOnlyList<Landscape> All = ReadAll();

    public Position Centre => Outline.PinOf(Area.Shape);

    private static List<Landscape> ReadAll()
    {
        var features = EmbeddedFile.ReadJson<FeatureCollection>(
            typeof(Landscape),
            "landscapes.geojson",
            GeoJson.Options
        );
        return [.. features.Select(FromFeature)];
    }

    private static Landscape FromFeature(IFeature feature)
    {
        var attributes = feature.Attributes;
        var name = new Phrase((string)attributes["bulgarian"], (string)attributes["english"]);
        var otherNames = ((string)attributes["otherNames"]).Split(',', StringSplitOptions.RemoveEmptyEntries);
        return new Landscape((string)attributes["slug"], name, otherNames, new Area(feature.Geometry));
    }
}
