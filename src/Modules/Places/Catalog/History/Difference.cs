using System.Text.Json.Serialization;

namespace Unpopular.Places.Catalog;

/// <summary>How a field changed, in the reader's words.</summary>
internal sealed record Difference(string Field, string Label, string Before, string After)
{
    /// <summary>In a suggestion, set when the place has since been given a third value.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ConflictsWith { get; init; }

    public static List<Difference> Between(Revision before, Revision after)
    {
        var changedFields = PlaceField.Changed(before.Details, after.Details);
        var differences = changedFields.ConvertAll(field => field.Between(before.Details, after.Details));

        var arePhotosSame = before.Photos.Select(PhotoChoice.Of).SequenceEqual(after.Photos.Select(PhotoChoice.Of));
        if (!arePhotosSame)
            differences.Add(BetweenPhotos(before.Photos, after.Photos));
        return differences;
    }

    private static Difference BetweenPhotos(IReadOnlyList<Photo> before, IReadOnlyList<Photo> after)
    {
        // A photo has one number in both versions, so that a new order shows.
        List<string> ids = [.. before.Concat(after).Select(photo => photo.Id).Distinct()];
        return new("photos", T("Снимки", "Photos"), Describe(before), Describe(after));

        string Describe(IReadOnlyList<Photo> photos) =>
            string.Join('\n', photos.Select(photo => DescribePhoto(photo, ids.IndexOf(photo.Id) + 1)));
    }

    private static string DescribePhoto(Photo photo, int number)
    {
        List<string> parts = [$"{T("Снимка", "Photo")} {number}"];
        if (photo.Caption.Length > 0)
            parts.Add(photo.Caption);
        if (photo.Credit.Length > 0)
            parts.Add($"© {photo.Credit}");
        return string.Join(" · ", parts);
    }
}
