using System.Text.Json;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>Reads GeoJSON, its sequences, and Google Takeout's saved places, old and new.</summary>
internal static class GeoJsonPlaces
{
    public static IEnumerable<RawPlace> Read(TextFile text) =>
        Features(text)
            .Select(
                (feature, index) =>
                {
                    var place = new JsonValueAt(feature).Read(json => ReadPlace(new(index + 1), json));
                    return place.Value ?? new(index + 1) { Problem = place.Refusal!.Message };
                }
            );

    private static IEnumerable<JsonElement> Features(TextFile text)
    {
        using var json = new JsonTokens(text.OpenAsUtf8());
        while (json.Peek() is not JsonTokenType.None and var start)
        {
            foreach (
                var feature in start switch
                {
                    JsonTokenType.StartArray => Items(json),
                    JsonTokenType.StartObject => InObject(json),
                    _ => throw NotGeoJson(),
                }
            )
                yield return feature;
        }
    }

    private static IEnumerable<JsonElement> Items(JsonTokens json)
    {
        for (json.Pass(); json.Peek() is not (JsonTokenType.EndArray or JsonTokenType.None); )
            yield return json.ReadValue();
        json.Pass();
    }

    // A collection's features are given as they come. Any other object is itself one.
    private static IEnumerable<JsonElement> InObject(JsonTokens json)
    {
        var (members, isCollection) = (new List<string>(), false);
        for (json.Pass(); json.Pass() is { } name; )
        {
            if (name == "features" && json.Peek() == JsonTokenType.StartArray)
            {
                isCollection = true;
                foreach (var feature in Items(json))
                    yield return feature;
                continue;
            }

            var value = json.ReadValue().GetRawText();
            if (name == "crs" && value != "null" && !Regex.IsMatch(value, "CRS84|4326|4979"))
                throw new InvalidDataException(
                    T(
                        "Координатите не са в WGS 84 (вижте crs). Запишете файла в EPSG:4326.",
                        "The coordinates are not in WGS 84 (see crs). Save the file in EPSG:4326."
                    )
                );
            if (name is "type" or "geometry" or "properties" or "coordinates" or "geometries" && members.Count < 10)
                members.Add($"\"{name}\":{value}");
        }

        if (isCollection)
            yield break;
        yield return members.Exists(member => !member.StartsWith("\"type\"", StringComparison.Ordinal))
            ? JsonElement.Parse(
                $"{{{string.Join(',', members)}}}",
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            )
            : throw NotGeoJson();
    }

    private static InvalidDataException NotGeoJson() =>
        new(
            T(
                "Това е JSON, но не GeoJSON: няма нито масив features, нито geometry.",
                "This is JSON, but not GeoJSON: it has neither an array of features nor a geometry."
            )
        );

    private static RawPlace ReadPlace(RawPlace place, JsonValueAt json)
    {
        var geometry =
            json["type"].Text is "Feature" or "feature" || !json["geometry"].IsAbsent ? json["geometry"] : json;
        place.Geometry = geometry.IsAbsent ? null : GeoJson.ReadGeometry(geometry);
        if (json["properties"] is not { IsAbsent: false } properties)
            return place;

        if (properties["google_maps_url"].Text is not null || properties["Google Maps URL"].Text is not null)
            ReadTakeout(place, properties);
        else
            ReadProperties(place, properties);
        return place;
    }

    private static void ReadProperties(RawPlace place, JsonValueAt properties)
    {
        // Only the site's own output says where the pin of a shape is, and a description is not made of several fields.
        var hasPin =
            FeatureProperties.CameFromHere(properties)
            && place.Geometry is not Point
            && properties["latitude"].Value.ValueKind == JsonValueKind.Number;
        var known = properties
            .Members()
            .Select(member => (Found: Columns.Find(member.Name), member.Json))
            .Where(member => member.Found is not null)
            .OrderBy(member => member.Found!.Value.Rank);
        foreach (var ((column, rank), json) in known.Select(member => (member.Found!.Value, member.Json)))
        {
            var isWanted = column switch
            {
                Column.Latitude or Column.Longitude => (hasPin && rank == 0) || place.Geometry is null,
                Column.Geometry or Column.Properties or Column.Link or Column.Location => false,
                Column.Title => true,
                _ => rank == 0 || (!FeatureProperties.CameFromHere(properties) && place[column] is null),
            };
            if (isWanted && json.Value.ValueKind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.True)
                place.Add(column, json.Value.ToString());

            // As togeojson writes a KML description.
            if (isWanted && json.Value.ValueKind == JsonValueKind.Object && json["value"].Text is { } html)
                place.Add(column, KmlPlace.AsText(html));
        }

        place.Add(Column.Properties, FeatureProperties.ReadCustom(properties));
    }

    // Its other properties tell where and when a person was, and are not kept.
    private static void ReadTakeout(RawPlace place, JsonValueAt properties)
    {
        string? Text(params string[] path) =>
            path.Aggregate((JsonValueAt?)properties, (json, name) =>
                json?.Value.ValueKind == JsonValueKind.Object ? json[name] : null
            )?.Text;

        place.Add(Column.Title, Text("location", "name") ?? Text("Title") ?? Text("Location", "Business Name"));
        place.Add(Column.Latitude, Text("Location", "Geo Coordinates", "Latitude") ?? Text("Location", "Latitude"));
        place.Add(Column.Longitude, Text("Location", "Geo Coordinates", "Longitude") ?? Text("Location", "Longitude"));
        place.Add(Column.Link, Text("google_maps_url") ?? Text("Google Maps URL"));
    }
}
