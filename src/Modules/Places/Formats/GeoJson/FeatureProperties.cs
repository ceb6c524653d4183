using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>Tells the properties that the site gives a Feature from the custom ones that its writer added.</summary>
internal static class FeatureProperties
{
    public const string PlaceId = "placeId";

    /// <summary>It is the place's kind only in a Feature from here. In any other it is a custom property.</summary>
    public const string Kind = "kind";

    /// <summary>
    /// A custom property may have the name of a derived one, such as "url". This property lists such names, so that
    /// their values are kept when the Feature is sent back to us.
    /// </summary>
    public const string OwnNames = "ownNames";

    /// <summary>These set the details of a place.</summary>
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

    /// <summary>The site adds these to the Features that it writes, and drops them when they come back.</summary>
    public static readonly string[] Derived =
    [
        PlaceId,
        Kind,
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
    private const int LongestText = MostKilobytes * 1024;

    // Our own JSON may nest 64 deep, and this leaves room for what wraps the properties in it.
    private const int MostDepth = 56;

    /// <summary>Tells whether this site wrote the Feature.</summary>
    public static bool CameFromHere(JsonValueAt properties)
    {
        if (properties.IsAbsent)
            return false;
        if (properties[OwnNames].Kind == JsonValueKind.Array)
            return true;

        return properties[PlaceId].Kind == JsonValueKind.Number && !properties["createdAt"].IsAbsent;
    }

    /// <summary>Names the properties that this site added to the Feature. One from elsewhere has none.</summary>
    public static IEnumerable<string> OursIn(JsonValueAt properties)
    {
        if (!CameFromHere(properties))
            return [];

        // Release 1 wrote no kind, and so did not list a custom one among the owner's names.
        var isKindOurs = properties[Kind].IsAbsent || WireName.Parse<Kind>(properties[Kind].Text ?? "") is not null;
        var ours = Derived.Where(name => name != Kind || isKindOurs);

        var ownNames = properties[OwnNames];
        if (ownNames.IsAbsent)
            return ours;

        return ours.Except(ownNames.Items().Select(name => name.Text ?? ""));
    }

    /// <summary>
    /// Drops the custom properties that repeat one of the texts. Otherwise a "name" that became the title would still
    /// show the old title after an edit.
    /// </summary>
    public static string? Without(string? custom, IReadOnlyList<string> texts)
    {
        if (custom is null || texts.Count == 0)
            return custom;

        var kept = new JsonValueAt(JsonElement.Parse(custom))
            .Members()
            .Where(member => !RepeatsAny(member.Json, texts))
            .ToDictionary(member => member.Name, member => member.Json.Value);
        return kept.Count == 0 ? null : JsonSerializer.Serialize(kept, Json.Options);
    }

    /// <summary>Gives the custom properties as the text of an object, or null when there are none.</summary>
    /// <exception cref="JsonFaultException">They are too large, or cannot be stored.</exception>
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
        if (custom.Count == 0)
            return null;

        var text = JsonSerializer.Serialize(custom, Json.Options);
        if (text.Length > LongestText)
            throw properties.Fault(TooLarge());

        return text;
    }

    private static bool RepeatsAny(JsonValueAt property, IReadOnlyList<string> texts) =>
        property.Text is { } text && texts.Contains(UserText.Normalize(UserText.Tidy(text)));

    private static string TooLarge() =>
        T(
            $"Собствените свойства може да са до {MostKilobytes} KB.",
            $"Your own properties may be at most {MostKilobytes} KB."
        );
}
