using System.Text.Json;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>
/// Finds the Features in a file, one at a time. They may stand in a FeatureCollection, in an array, in a sequence or
/// alone, and a bare geometry counts as one.
/// </summary>
internal static partial class JsonFeatures
{
    // A file may repeat a member without end, and this bounds what is kept of one object.
    private const int MostKeptMembers = 10;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static IEnumerable<JsonElement> In(TextFile text)
    {
        using var json = new JsonTokens(text.OpenAsUtf8());
        while (json.Peek() != JsonTokenType.None)
        {
            foreach (var feature in InNextValue(json))
                yield return feature;
        }
    }

    private static IEnumerable<JsonElement> InNextValue(JsonTokens json) =>
        json.Peek() switch
        {
            JsonTokenType.StartArray => InArray(json),
            JsonTokenType.StartObject => InObject(json),
            _ => throw NotGeoJson(),
        };

    private static IEnumerable<JsonElement> InArray(JsonTokens json)
    {
        json.Pass();
        while (json.Peek() is not (JsonTokenType.EndArray or JsonTokenType.None))
            yield return json.ReadValue();
        json.Pass();
    }

    // An object with "features" is a collection, and its Features are given as they come. Any other object is itself
    // a Feature or a geometry. That is known only at its end, so its members are kept until then.
    private static IEnumerable<JsonElement> InObject(JsonTokens json)
    {
        var kept = new List<KeptMember>();
        var isCollection = false;

        json.Pass();
        while (json.ReadName() is { } name)
        {
            if (name == "features" && json.Peek() == JsonTokenType.StartArray)
            {
                isCollection = true;
                foreach (var feature in InArray(json))
                    yield return feature;
                continue;
            }

            var value = json.ReadValue().GetRawText();
            if (name == "crs")
                RequireWgs84(value);
            if (IsPartOfAPlace(name) && kept.Count < MostKeptMembers)
                kept.Add(new KeptMember(name, value));
        }

        if (!isCollection)
            yield return ObjectOf(kept);
    }

    private static bool IsPartOfAPlace(string name) =>
        name is "type" or "geometry" or "properties" or "coordinates" or "geometries";

    private static JsonElement ObjectOf(List<KeptMember> members)
    {
        if (members.TrueForAll(member => member.Name == "type"))
            throw NotGeoJson();

        var texts = members.Select(member => $"\"{member.Name}\":{member.Json}");
        return JsonElement.Parse("{" + string.Join(',', texts) + "}", Lenient);
    }

    private static void RequireWgs84(string crs)
    {
        if (crs == "null" || NameOfWgs84().IsMatch(crs))
            return;

        throw new InvalidDataException(
            T(
                "Координатите не са в WGS 84 (вижте crs). Запишете файла в EPSG:4326.",
                "The coordinates are not in WGS 84 (see crs). Save the file in EPSG:4326."
            )
        );
    }

    private static InvalidDataException NotGeoJson() =>
        new(
            T(
                "Това е JSON, но не GeoJSON: няма нито масив features, нито geometry.",
                "This is JSON, but not GeoJSON: it has neither an array of features nor a geometry."
            )
        );

    [GeneratedRegex("CRS84|4326|4979")]
    private static partial Regex NameOfWgs84();

    private sealed record KeptMember(string Name, string Json);
}
