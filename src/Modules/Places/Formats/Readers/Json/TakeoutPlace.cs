using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>
/// Reads a saved place of Google Takeout. The new layout has its names in lower case, and the old one in capitals.
/// </summary>
internal static class TakeoutPlace
{
    public static bool IsOne(JsonValueAt properties) => LinkIn(properties) is not null;

    /// <summary>Keeps none of the other properties, since they tell where a person was, and when.</summary>
    public static void Fill(RawPlace place, JsonValueAt properties)
    {
        place.Add(Column.Title, TitleIn(properties));
        place.Add(Column.Latitude, CoordinateIn(properties, "Latitude"));
        place.Add(Column.Longitude, CoordinateIn(properties, "Longitude"));
        place.Add(Column.Link, LinkIn(properties));
    }

    private static string? TitleIn(JsonValueAt properties) =>
        TextAt(properties, "location", "name")
        ?? TextAt(properties, "Title")
        ?? TextAt(properties, "Location", "Business Name");

    private static string? CoordinateIn(JsonValueAt properties, string name) =>
        TextAt(properties, "Location", "Geo Coordinates", name) ?? TextAt(properties, "Location", name);

    private static string? LinkIn(JsonValueAt properties) =>
        properties["google_maps_url"].Text ?? properties["Google Maps URL"].Text;

    private static string? TextAt(JsonValueAt json, params ReadOnlySpan<string> path)
    {
        foreach (var name in path)
        {
            if (json.Kind != JsonValueKind.Object)
                return null;

            json = json[name];
        }

        return json.Text;
    }
}
