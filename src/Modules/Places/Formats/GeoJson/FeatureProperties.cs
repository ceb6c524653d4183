using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>Sorts a Feature's properties into ours and the writer's own.</summary>
internal static class FeatureProperties
{
    public const string PlaceId = "placeId";

    /// <summary>Lists the writer's properties that hide one of ours, so that they stay the writer's when the Feature comes back.</summary>
    public const string OwnNames = "ownNames";

    public static readonly string[] Writable =
    [
        "title",
        "description",
        "city",
        "category",
        "price",
        "access",
        "danger",
        "isFragile",
    ];

    public static readonly string[] Derived =
    [
        PlaceId,
        "url",
        "province",
        "latitude",
        "longitude",
        "photos",
        "likes",
        "views",
        "author",
        "createdAt",
        "version",
    ];

    private const int MostKilobytes = 64;

    // Leaves room for what wraps them in our own JSON, which may nest 64 deep.
    private const int MostDepth = 56;

    /// <summary>What the site added to such a Feature is not stored.</summary>
    public static bool CameFromHere(JsonValueAt properties) =>
        !properties.IsAbsent
        && (
            properties[OwnNames].Value.ValueKind == JsonValueKind.Array
            || (properties[PlaceId].Value.ValueKind == JsonValueKind.Number && !properties["createdAt"].IsAbsent)
        );

    public static IEnumerable<string> OursIn(JsonValueAt properties) =>
        !CameFromHere(properties)
            ? []
            : Derived.Except(
                properties[OwnNames].IsAbsent ? [] : properties[OwnNames].Items().Select(name => name.Text ?? "")
            );

    /// <summary>Without those that repeat a text, such as a "name" that became the title and must not outlive its change.</summary>
    public static string? Without(string? custom, IReadOnlyList<string> texts)
    {
        if (custom is null || texts.Count == 0)
            return custom;
        var kept = new JsonValueAt(JsonElement.Parse(custom))
            .Members()
            .Where(member =>
                member.Json.Text is not { } text || !texts.Contains(UserText.Normalize(UserText.Tidy(text)))
            );
        return kept.ToDictionary(member => member.Name, member => member.Json.Value) is { Count: > 0 } rest
            ? JsonSerializer.Serialize(rest, Json.Options)
            : null;
    }

    /// <summary>The writer's own as the text of an object, or null for none.</summary>
    public static string? ReadCustom(JsonValueAt properties)
    {
        if (properties.IsAbsent)
            return null;
        HashSet<string> ours = [.. Writable, OwnNames, .. OursIn(properties)];
        var custom = properties
            .Members()
            .Where(member => !ours.Contains(member.Name))
            .DistinctBy(member => member.Name)
            .OrderBy(member => member.Name, StringComparer.Ordinal)
            .ToDictionary(member => member.Name, member => member.Json.Storable(MostDepth));
        var text = JsonSerializer.Serialize(custom, Json.Options);
        return custom.Count == 0 ? null
            : text.Length <= MostKilobytes * 1024 ? text
            : throw properties.Fault(
                T(
                    $"Собствените свойства може да са до {MostKilobytes} KB.",
                    $"Your own properties may be at most {MostKilobytes} KB."
                )
            );
    }
}
