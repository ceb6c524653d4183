using System.Text.Json;

namespace Unpopular.Places.StoreFeatures;

/// <summary>Sorts a Feature's properties into ours and the writer's own.</summary>
internal static class FeatureProperties
{
    /// <summary>Its presence tells that a Feature came from this site, so that what the site added to it is not stored.</summary>
    public const string PlaceId = "placeId";

    public static readonly string[] Writable = ["title", "description", "city", "category", "price", "access", "danger"];

    public static readonly string[] Derived = [PlaceId, "url", "province", "latitude", "longitude", "photos", "likes", "views", "author", "createdAt", "version"];

    private const int MostKilobytes = 64;

    public static bool CameFromHere(JsonValueAt properties) => !properties.IsAbsent && !properties[PlaceId].IsAbsent;

    public static HashSet<string> NamesIn(string? custom) => custom is null ? [] : [.. JsonElement.Parse(custom).EnumerateObject().Select(member => member.Name)];

    /// <summary>The writer's own as the text of an object, or null for none.</summary>
    /// <param name="current">Those that the place has now, which stay the writer's even where we have one of that name.</param>
    public static string? ReadCustom(JsonValueAt properties, string? current = null)
    {
        if (properties.IsAbsent) return null;
        HashSet<string> ours = [.. Writable, PlaceId, .. CameFromHere(properties) ? Derived.Except(NamesIn(current)) : []];
        var custom = properties.Members().Where(member => !ours.Contains(member.Name)).DistinctBy(member => member.Name)
            .OrderBy(member => member.Name, StringComparer.Ordinal).ToDictionary(member => member.Name, member => member.Json.Storable());
        var text = JsonSerializer.Serialize(custom, Json.Options);
        return custom.Count == 0 ? null
            : text.Length <= MostKilobytes * 1024 ? text
            : throw properties.Fault(T($"Собствените свойства може да са до {MostKilobytes} KB.", $"Your own properties may be at most {MostKilobytes} KB."));
    }
}
