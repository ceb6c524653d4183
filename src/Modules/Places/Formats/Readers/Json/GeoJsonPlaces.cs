using System.Text.Json;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>Reads places from GeoJSON, its sequences, and Google Takeout's saved places.</summary>
internal static class GeoJsonPlaces
{
    public static IEnumerable<RawPlace> Read(TextFile text) =>
        JsonFeatures.In(text).Select((feature, index) => ReadFeature(feature, number: index + 1));

    private static RawPlace ReadFeature(JsonElement feature, int number)
    {
        var place = new JsonValueAt(feature).Read(json => ReadPlace(json, number));
        if (place.IsRefused)
            return new RawPlace(number) { Problem = place.Refusal.Message };

        return place.Value;
    }

    private static RawPlace ReadPlace(JsonValueAt json, int number)
    {
        var place = new RawPlace(number) { Geometry = GeometryOf(json) };
        var properties = json["properties"];
        if (properties.IsAbsent)
            return place;

        if (TakeoutPlace.IsOne(properties))
            TakeoutPlace.Fill(place, properties);
        else
            Fill(place, properties);
        return place;
    }

    private static Geometry? GeometryOf(JsonValueAt json)
    {
        var isFeature = json["type"].Text is "Feature" or "feature" || !json["geometry"].IsAbsent;
        var geometry = isFeature ? json["geometry"] : json;
        return geometry.IsAbsent ? null : GeoJson.ReadGeometry(geometry);
    }

    private static void Fill(RawPlace place, JsonValueAt properties)
    {
        var isOurExport = FeatureProperties.CameFromHere(properties);

        // Our own export gives the pin of a shape in "latitude" and "longitude".
        var hasLatitude = properties["latitude"].Kind == JsonValueKind.Number;
        var hasPin = isOurExport && hasLatitude && place.Geometry is not Point;

        foreach (var (name, value) in KnownProperties(properties))
        {
            var isWanted = name.Column switch
            {
                Column.Title => true,

                Column.Kind => NamesKind(properties, value),
                Column.Latitude or Column.Longitude => place.Geometry is null || (hasPin && name.IsSurest),
                Column.Geometry or Column.Properties or Column.Link or Column.Location => false,

                // A less sure name, such as "note", counts only when no surer one gave a value. In our own export it
                // never counts, since there it is a custom property.
                _ => name.IsSurest || (!isOurExport && place[name.Column] is null),
            };
            if (isWanted)
                place.Add(name.Column, TextOf(value));
        }

        // Our own export gives null where an author has said that the title misleads.
        var lacksKind =
            isOurExport
            && properties
                .Members()
                .Any(member => member is { Name: FeatureProperties.Kind, Json.Kind: JsonValueKind.Null });
        if (lacksKind && KindWords.InTitle(place[Column.Title] ?? "") is not null)
            place.Add(Column.Kind, PlaceInput.NoKind);

        place.Add(Column.Properties, FeatureProperties.ReadCustom(properties));
    }

    // Any other "kind" is only a custom property.
    private static bool NamesKind(JsonValueAt properties, JsonValueAt value)
    {
        if (FeatureProperties.CameFromHere(properties))
            return FeatureProperties.OursIn(properties).Contains(FeatureProperties.Kind);

        return value.Text is { } text && KindWords.Find(text) is not null;
    }

    /// <summary>Gives the properties whose names we know, the surest names first.</summary>
    private static IEnumerable<(ColumnName Name, JsonValueAt Value)> KnownProperties(JsonValueAt properties)
    {
        var known = new List<(ColumnName Name, JsonValueAt Value)>();
        foreach (var member in properties.Members())
        {
            if (Columns.Find(member.Name) is { } name)
                known.Add((name, member.Json));
        }

        return known.OrderBy(property => property.Name.Rank);
    }

    private static string? TextOf(JsonValueAt property)
    {
        if (property.Kind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.True)
            return property.Value.ToString();

        // The converter togeojson writes a KML description as an object, with the HTML in "value".
        if (property.Kind == JsonValueKind.Object && property["value"].Text is { } html)
            return HtmlText.ToPlain(html);

        return null;
    }
}
